import { fieldOf } from "../../document/model.js";
import { childOf, type Node, type Part } from "../../document/node.js";
import { isMisplaced, isMisspeltReference, strayFor } from "../../document/stray-keys.js";
import type { FormatField } from "../../format/format.js";
import { quote } from "../../text/words.js";
import type { RuleContext } from "../context.js";
import type { Fault } from "../rule.js";
import { explainKeyword } from "./explain-keyword.js";
import { describeStray } from "./explain-strays.js";
import { explainType } from "./explain-type.js";
import { formats } from "./formats.js";
import { type Aspect, type Violation, violations } from "./violations.js";

/** What a row's pattern means, by the row's anchor. */
export const patternsInWords: Readonly<Record<string, string>> = {
  "openrpc-version": "a semantic version with major version 1, such as `1.4.0`",
};

export function* shapeFaults(context: RuleContext, aspect: Aspect): Iterable<Fault> {
  for (const violation of violations(context, aspect)) {
    yield* explain(violation);
  }
}

/** Puts a violation of the meta-schema into words. Gives nothing where another one tells of the same fault. */
export function explain(violation: Violation): Fault[] {
  const { aspect, part, node } = violation;
  const field = fieldHolding(part, node);
  switch (aspect) {
    case "required":
      return isMisspeltReference(part) ? [] : [explainMissing(violation)];
    case "exclusive":
      return explainExclusion(part);
    case "key":
      return [explainKey(node, field)];
    case "type":
      return isKeyAtFault(node, field) || isMisplaced(part, node)
        ? []
        : [{ node, message: explainType(node), anchor: field?.anchor }];
    case "value":
      return [{ node, message: explainValue(violation, field), anchor: field?.anchor }];
    case "schema":
      return [explainKeyword(violation)];
    case "unknown":
      // Unknown keys are explained together, by `explainStrays`.
      return [];
  }
}

function fieldHolding(part: Part, start: Node): FormatField | undefined {
  let node = start;
  while (node.parent && node.parent !== part) {
    node = node.parent;
  }
  return node.parent ? fieldOf(part.kind, node.key) : undefined;
}

function explainMissing({ part, errors: [{ params }] }: Violation): Fault {
  const name = String(params.missingProperty);
  const field = fieldOf(part.kind, name);
  const stray = strayFor(part, name);
  if (stray) {
    return { node: stray.node, at: "key", message: describeStray(part, stray), anchor: field?.anchor };
  }
  const hint = field?.type.kind === "array" ? " If there are none, give an empty list." : "";
  const message = `This ${part.kind.title} lacks the required field ${quote(name)}.${hint}`;
  return { node: part, message, anchor: field?.anchor };
}

function explainExclusion(part: Part): Fault[] {
  return part.kind.fields.flatMap(({ name, excludes, anchor }): Fault[] => {
    const [node, other] = [childOf(part, name), excludes === undefined ? undefined : childOf(part, excludes)];
    if (!node || !other) {
      return [];
    }
    const message = `${quote(name)} cannot appear together with ${quote(other.key ?? "")}. Keep one of the two.`;
    return [{ node, at: "key", message, anchor, related: { node: other, at: "key", message: "the other" } }];
  });
}

function isKeyAtFault(node: Node, field: FormatField | undefined): boolean {
  return node.key === "$ref" && field?.keys !== undefined && !new RegExp(field.keys.pattern).test(node.key);
}

function explainKey(node: Node, field: FormatField | undefined): Fault {
  const pattern = field?.keys?.pattern ?? "";
  const fault = { node, at: "key", anchor: field?.keys?.anchor } as const;
  if (node.key === "$ref") {
    return {
      ...fault,
      message: `${quote(field?.name ?? "")} is a map, and cannot be a reference as a whole.`,
    };
  }
  const mended = String(node.key)
    .replace(/[^\w.-]+/g, "_")
    .replace(/_$/, "");
  const hint = new RegExp(pattern).test(mended) ? `, as ${quote(mended)} does` : "";
  return { ...fault, message: `The key ${quote(node.key ?? "")} must match ${quote(pattern)}${hint}.` };
}

function explainValue({ node, errors: [{ keyword }] }: Violation, field: FormatField | undefined): string {
  const name = quote(field?.name ?? node.key ?? "");
  if (keyword === "minLength" || keyword === "minItems" || keyword === "minProperties") {
    return `${name} must not be empty.`;
  }
  const wanted =
    keyword === "format" && field?.format
      ? formats[field.format.name].noun
      : (patternsInWords[field?.anchor ?? ""] ?? `a match for ${quote(field?.pattern ?? "")}`);
  const text = String(node.value);
  const hint = keyword === "format" && field?.format?.name === "uri" ? encodingHint(text) : "";
  return `${name} must be ${wanted}, and ${quote(text)} is not.${hint}`;
}

/** A browser shows such an address as it is, so nothing looks wrong with it. */
function encodingHint(text: string): string {
  const isOnlyUnencoded = /[^!-~]/.test(text) && URL.canParse(text);
  return isOnlyUnencoded ? " Percent-encode its spaces and its characters outside ASCII." : "";
}
