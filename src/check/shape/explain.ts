import { fieldOf } from "../../document/model.js";
import type { Node, Part } from "../../document/node.js";
import { isMisplaced, isMisspeltReference, strayFor } from "../../document/stray-keys.js";
import type { FormatField } from "../../format/format.js";
import { matchesPattern } from "../../json-schema/pattern/pattern.js";
import { quote } from "../../text/words.js";
import type { RuleContext } from "../context.js";
import type { Fault } from "../rule.js";
import { explainKeyword } from "./explain-keyword.js";
import { describeStray } from "./explain-strays.js";
import { explainType } from "./explain-type.js";
import { type Aspect, type Violation, violations } from "./violations.js";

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
    case "type":
      return isKeyAtFault(node, field) || isMisplaced(part, node)
        ? []
        : [{ node, message: explainType(node), anchor: field?.anchor }];
    case "schema":
      return [explainKeyword(violation)];
    default:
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

function isKeyAtFault(node: Node, field: FormatField | undefined): boolean {
  return node.key === "$ref" && field?.keys !== undefined && !matchesPattern(field.keys.pattern, node.key);
}
