import type { ErrorObject } from "ajv";
import { descend, type Node, type Part } from "../../document/node.js";
import { isMisspeltReference, isOneOfWrapper } from "../../document/stray-keys.js";
import { parsePointer } from "../../json/pointer.js";
import type { RuleContext } from "../context.js";
import { errorBatchesOf } from "./validators.js";

/** The ways in which an object can depart from the meta-schema. Each has a rule. */
export type Aspect = "required" | "unknown" | "type" | "schema";

export interface Violation {
  aspect: Aspect;
  /** The object that was validated. */
  part: Part;
  /** The value at fault. For a missing field, the object. */
  node: Node;
  /** More than one where the value fails several constraints, or each branch of a union. */
  errors: [ErrorObject, ...ErrorObject[]];
}

const aspects = new Map<string, Aspect>([
  ["required", "required"],
  ["additionalProperties", "unknown"],
]);

function aspectOf(part: Part, error: ErrorObject): Aspect {
  if (part.kind.kind === "schema") {
    return "schema";
  }
  return aspects.get(error.keyword) ?? "type";
}

/** Only the parts are kept, since the errors of a large document could fill the memory. */
function findFaultyParts(context: RuleContext): Map<Aspect, Set<Part>> {
  const faulty = new Map<Aspect, Set<Part>>();
  for (const parts of context.document.parts.values()) {
    parts.forEach((part) => {
      const batches = errorBatchesOf(part);
      if (batches === undefined || isOneOfWrapper(part)) {
        return;
      }
      for (const errors of batches) {
        for (const error of errors) {
          const aspect = aspectOf(part, error);
          faulty.set(aspect, (faulty.get(aspect) ?? new Set<Part>()).add(part));
        }
      }
    });
  }
  return faulty;
}

export function partsFailing(context: RuleContext, aspect: Aspect): ReadonlySet<Part> {
  return context.shared(findFaultyParts).get(aspect) ?? new Set();
}

export function* violations(context: RuleContext, aspect: Aspect): Iterable<Violation> {
  for (const part of partsFailing(context, aspect)) {
    for (const errors of errorBatchesOf(part) ?? []) {
      const groups = groupByValue(errors.filter((error) => aspectOf(part, error) === aspect));
      if (context.unlisted !== undefined) {
        context.unlisted += isMisspeltReference(part) ? 0 : groups.length;
      } else {
        yield* groups.map((group) => toViolation(part, group));
      }
    }
  }
}

/** One violation for each value at fault. */
export function* violationsOf(part: Part): Iterable<Violation> {
  for (const errors of errorBatchesOf(part) ?? []) {
    yield* groupByValue(errors).map((group) => toViolation(part, group));
  }
}

function toViolation(part: Part, errors: Violation["errors"]): Violation {
  const [error] = errors;
  const { additionalProperty } = error.params;
  const path = additionalProperty === undefined ? parsePointer(error.instancePath) : [additionalProperty];
  return { aspect: aspectOf(part, error), part, node: descend(part, path) ?? part, errors };
}

/**
 * Ajv gives the errors on one value in a row, except that those on its items can come between them. Each error
 * on the object itself, such as a missing field, is a fault of its own.
 */
function groupByValue(errors: readonly ErrorObject[]): Violation["errors"][] {
  // A union that fails because of an item has nothing to add to that item's own error.
  const unions = new Set(
    errors.filter(({ keyword }) => keyword === "anyOf").map(({ instancePath }) => instancePath),
  );
  const holders =
    unions.size > 0 ? errors.map(({ instancePath }) => instancePath.replace(/\/[^/]*$/, "")) : [];
  const explained = new Set(holders.filter((path) => unions.has(path)));
  const groups: Violation["errors"][] = [];
  for (const error of errors) {
    const { instancePath } = error;
    const last = groups.at(-1);
    if (instancePath !== "" && last?.[0].instancePath === instancePath) {
      last.push(error);
    } else if (explained.size === 0 || !explained.has(instancePath)) {
      groups.push([error]);
    }
  }
  return groups;
}
