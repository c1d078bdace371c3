import type { ErrorObject } from "ajv";
import { childOf, type Node } from "../../document/node.js";
import { describeValue } from "../../document/words.js";
import { didYouMean, list, quote, withArticle } from "../../text/words.js";
import type { Fault } from "../rule.js";
import { commentHint, explainType, subjectOf } from "./explain-type.js";
import { indexOfRepeat } from "./repeated-item.js";
import { meantTypeName, typeNames } from "./type-names.js";
import type { Violation } from "./violations.js";

/** For a keyword of a schema whose value draft-07 does not allow. */
export function explainKeyword({ node, errors }: Violation): Fault {
  const failing = (keyword: string): ErrorObject | undefined =>
    errors.find((error) => error.keyword === keyword);
  if (failing("uniqueItems") && Array.isArray(node.value)) {
    const repeat = childOf(node, indexOfRepeat(node.value)) ?? node;
    return { node: repeat, message: `${quote(node.key ?? "")} lists ${describeValue(repeat.value)} twice.` };
  }
  if (failing("minItems")) {
    return { node, message: `${subjectOf(node)} must not be an empty list.` };
  }
  if (failing("enum")) {
    return { node, message: explainTypeName(node) };
  }
  const wrongType = failing("type");
  if (wrongType === undefined) {
    const bound = failing("exclusiveMinimum") ? "more than 0" : "0 or more";
    return { node, message: `${subjectOf(node)} must be ${bound}, not ${node.value}.` };
  }
  if (node.type && node.parent?.key !== "dependencies") {
    return { node, message: explainType(node) };
  }
  const types = errors.flatMap(({ keyword, params }) => (keyword === "type" ? params.type : []));
  const wanted = list(types.map(withArticle), "or");
  return {
    node,
    message: `${subjectOf(node)} must be ${wanted}, not ${describeValue(node.value)}.${hintFor(node)}`,
  };
}

function explainTypeName({ value }: Node): string {
  if (value === null) {
    return 'The name of a type is a string. Write `"null"`, in quotes.';
  }
  const fault = `\`type\` must name a type of JSON Schema, not ${describeValue(value)}.`;
  if (value === "any") {
    return `${fault} To allow any value, leave \`type\` out.`;
  }
  const meant = typeof value === "string" ? meantTypeName(value) : undefined;
  return meant ? fault + didYouMean(meant) : `${fault} The types are ${list(typeNames.map(quote), "and")}.`;
}

function hintFor(node: Node): string {
  const { key, value, parent } = node;
  if (key === "required" && typeof value === "boolean") {
    return parent?.parent?.kind?.kind === "fields"
      ? ` Move it out of ${quote(parent.key ?? "")}, into the ${parent.parent.kind.title}.`
      : " List the property's name in the `required` of the schema that has `properties`.";
  }
  if (typeof value === "string" && /^(m(in|ax|ultiple)|exclusive)/.test(String(key))) {
    return /^-?\d+(\.\d+)?$/.test(value) ? " Remove the quotes." : "";
  }
  if (/^exclusiveM/.test(String(key)) && typeof value === "boolean") {
    return " That is draft-04's form. In draft-07, this keyword holds the bound itself.";
  }
  return commentHint(node);
}
