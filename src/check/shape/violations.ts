import type { ErrorObject } from "ajv";
import { descend, type Node, type Part } from "../../document/node.js";
import { isOneOfWrapper } from "../../document/stray-keys.js";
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
    for (const violation of violationsOf(part)) {
      if (violation.aspect === aspect) {
        yield violation;
      }
    }
  }
}

/** One violation for each value at fault. */
export function* violationsOf(part: Part): Iterable<Violation> {
  for (const errors of errorBatchesOf(part) ?? []) {
    yield* toViolations(part, errors);
  }
}

function* toViolations(part: Part, errors: readonly ErrorObject[]): Iterable<Violation> {
  for (const error of errors.filter(isOnKeys)) {
    const key = error.params.additionalProperty ?? error.propertyName;
    const path = [...parsePointer(error.instancePath), ...(key === undefined ? [] : [key])];
    yield { aspect: aspectOf(part, error), part, node: descend(part, path) ?? part, errors: [error] };
  }
  for (const group of groupByValue(
    errors.filter((error) => !isOnKeys(error) && error.keyword !== "propertyNames"),
  )) {
    const node = descend(part, parsePointer(group[0].instancePath)) ?? part;
    yield { aspect: aspectOf(part, group[0]), part, node, errors: group };
  }
}

/** Such errors can share a path and still be faults of their own. */
function isOnKeys({ instancePath, propertyName }: ErrorObject): boolean {
  return instancePath === "" || propertyName !== undefined;
}

/** Ajv gives the errors on one value in a row, except that those on its items can come between them. */
function* groupByValue(errors: readonly ErrorObject[]): Iterable<Violation["errors"]> {
  // A union that fails because of an item has nothing to add to that item's own error.
  const unions = new Set(
    errors.filter(({ keyword }) => keyword === "anyOf").map(({ instancePath }) => instancePath),
  );
  const holders = errors.map(({ instancePath }) =>
    unions.size > 0 ? instancePath.replace(/\/[^/]*$/, "") : "",
  );
  const explained = new Set(holders.filter((path) => unions.has(path)));
  let group: Violation["errors"] | undefined;
  for (const error of errors.filter(({ instancePath }) => !explained.has(instancePath))) {
    if (group?.[0].instancePath === error.instancePath) {
      group.push(error);
    } else {
      yield* group ? [group] : [];
      group = [error];
    }
  }
  yield* group ? [group] : [];
}
