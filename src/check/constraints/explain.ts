import { childOf, type Node, type Part } from "../../document/node.js";
import type { Predicate, StatedConstraint } from "../../format/constraint.js";
import { describeCondition, describeConstraint, describePredicate } from "../../format/constraint-words.js";
import { isContainer } from "../../json/json.js";
import { preview } from "../../json/values.js";
import { packageVersion } from "../../package/edition.js";
import { list, quote } from "../../text/words.js";
import { whoObjects } from "../portability.js";
import type { Fault } from "../rule.js";
import { indexOfRepeat } from "../shape/repeated-item.js";
import { meets, sizeOf } from "./meets.js";

/** Puts a breach into words. `node` is the value at fault or, for a missing field or an excluded pair, the object. */
export function explainBreach(constraint: StatedConstraint, part: Part, node: Node): Fault {
  const fault = faultOf(constraint, part, node);
  const objection = constraint.level === "SHOULD" ? whoObjects(constraint.anchor) : "";
  return { ...fault, message: fault.message + objection, anchor: constraint.anchor };
}

function faultOf(constraint: StatedConstraint, part: Part, node: Node): Fault {
  const { level, subject, predicate, when } = constraint;
  const condition = when ? ` when ${describeCondition(when)}` : "";
  const adjective = level === "MUST" ? "required" : "recommended";
  switch (predicate.kind) {
    case "present":
      return {
        node,
        message: `This ${part.kind.title} lacks ${quote(subject.field ?? "")}, which is ${adjective}${condition}.`,
      };
    case "at-least-one": {
      const names = list(predicate.fields.map(quote), "or");
      return {
        node,
        message: `This ${part.kind.title} lacks ${names}, one of which is ${adjective}${condition}.`,
      };
    }
    case "at-most-one":
      return explainExclusion(constraint, predicate.fields, part, condition);
    case "absent":
    case "deprecated":
      return subject.field === undefined
        ? { node, message: `The ${part.kind.title} is deprecated.` }
        : { node, at: "key", message: describeConstraint(constraint) };
    default:
      return subject.path?.at(-1) === "keys"
        ? explainKey(constraint, node, condition)
        : explainValue(constraint, node);
  }
}

/** The finding is at the field whose row states the exclusion. */
function explainExclusion(
  { level, anchor }: StatedConstraint,
  names: string[],
  part: Part,
  condition: string,
): Fault {
  const stating = part.kind.fields.find(
    (field) => field.anchor === anchor && names.includes(field.name),
  )?.name;
  const [node = part, other = part] = [...new Set([stating ?? [], names].flat())].flatMap(
    (name) => childOf(part, name) ?? [],
  );
  const verb = level === "MUST" ? "cannot" : "should not";
  const message = `${quote(node.key ?? "")} ${verb} appear together with ${quote(other.key ?? "")}${condition}. Keep one of the two.`;
  return { node, at: "key", message, related: { node: other, at: "key", message: "the other" } };
}

function explainKey({ level, subject, predicate }: StatedConstraint, node: Node, condition: string): Fault {
  if (node.key === "$ref") {
    const message = `${quote(subject.field ?? "")} is a map, and cannot be a reference as a whole.`;
    return { node, at: "key", message };
  }
  const mended = String(node.key)
    .replace(/[^\w.-]+/g, "_")
    .replace(/_$/, "");
  const hint =
    predicate.kind === "pattern" && !predicate.negated && meets(predicate, mended)
      ? `, as ${quote(mended)} does`
      : "";
  const demand = `${level.toLowerCase()} ${describePredicate(predicate)}${condition}`;
  return { node, at: "key", message: `The key ${quote(node.key ?? "")} ${demand}${hint}.` };
}

function explainValue(constraint: StatedConstraint, node: Node): Fault {
  const { predicate } = constraint;
  const demand = describeConstraint(constraint).slice(0, -1);
  if (predicate.kind === "unique" && Array.isArray(node.value)) {
    const repeat = childOf(node, indexOfRepeat(node.value)) ?? node;
    return { node: repeat, message: `${demand}, and this one repeats an earlier one.` };
  }
  const example =
    demand.includes("be a semantic version") && fitsVersion(predicate)
      ? `, such as ${quote(packageVersion)}`
      : "";
  return {
    node,
    message: `${demand}${example}${contrast(predicate, node)}.${encodingHint(predicate, node)}`,
  };
}

function fitsVersion(predicate: Predicate): boolean {
  return predicate.kind === "pattern" && meets(predicate, packageVersion);
}

/** What the value is instead. */
function contrast(predicate: Predicate, { value }: Node): string {
  const words = describePredicate(predicate);
  if (words.startsWith("not ")) {
    return "";
  }
  if (predicate.kind === "bound" && predicate.measure !== "value") {
    return `, and has ${sizeOf(value, predicate.measure)}`;
  }
  const shown = quote(typeof value === "string" ? value : preview(value));
  return isContainer(value) ? "" : `, and ${shown} ${words.startsWith("be ") ? "is" : "does"} not`;
}

/** A browser shows such an address as it is, so nothing looks wrong with it. */
function encodingHint(predicate: Predicate, { value }: Node): string {
  const isUrl = predicate.kind === "format" && predicate.format === "uri" && typeof value === "string";
  const isOnlyUnencoded = isUrl && /[^!-~]/.test(value) && URL.canParse(value);
  return isOnlyUnencoded ? " Percent-encode its spaces and its characters outside ASCII." : "";
}
