import type { ErrorObject } from "ajv";
import * as generated from "../../generated/shape-validators.js";
import type { JsonObject } from "../../json-schema/json.js";
import type { RuleContext } from "../context.js";
import { descend, type Node, type Part, parsePointer } from "../node.js";
import { isOneOfWrapper } from "./wrapper.js";

type Validator = ((value: JsonObject) => boolean) & { errors?: ErrorObject[] | null };

/** The ways in which an object can depart from the meta-schema. Each has a rule. */
export type Aspect = "required" | "unknown" | "exclusive" | "key" | "type" | "value" | "schema";

export interface Violation {
  aspect: Aspect;
  /** The object that was validated. */
  part: Part;
  /** The value at fault. For a missing field or an excluded pair, the object. */
  node: Node;
  /** More than one where the value fails several constraints, or each branch of a union. */
  errors: [ErrorObject, ...ErrorObject[]];
}

const aspects = new Map<string, Aspect>([
  ["required", "required"],
  ["additionalProperties", "unknown"],
  ["not", "exclusive"],
  ["propertyNames", "key"],
  ["type", "type"],
  ["enum", "type"],
  ["const", "type"],
  ["anyOf", "type"],
]);

/** Each validator covers one object and none of those inside it, so no error comes from a union of objects. */
function errorsOf(part: Part): ErrorObject[] {
  const validate = (generated as Record<string, Validator>)[part.kind.name];
  if (validate === undefined || validate(part.value) || isOneOfWrapper(part)) {
    return [];
  }
  const errors = validate.errors ?? [];
  validate.errors = null;
  return errors;
}

function aspectOf(part: Part, error: ErrorObject): Aspect {
  if (part.kind.kind === "schema") {
    return "schema";
  }
  return error.propertyName === undefined ? (aspects.get(error.keyword) ?? "value") : "key";
}

/** Only the parts are kept, since the errors of a large document could fill the memory. */
function findFaultyParts(context: RuleContext): Map<Aspect, Set<Part>> {
  const faulty = new Map<Aspect, Set<Part>>();
  for (const part of context.partsWhere(() => true)) {
    for (const error of errorsOf(part)) {
      const aspect = aspectOf(part, error);
      faulty.set(aspect, (faulty.get(aspect) ?? new Set<Part>()).add(part));
    }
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
  const errors = errorsOf(part);
  const byPath = new Map<string, Violation["errors"]>();
  for (const error of errors) {
    const aspect = aspectOf(part, error);
    if (error.instancePath === "" || aspect === "key") {
      const key = error.params.additionalProperty ?? error.propertyName;
      const path = [...parsePointer(error.instancePath), ...(key === undefined ? [] : [key])];
      if (error.keyword !== "propertyNames") {
        yield { aspect, part, node: descend(part, path) ?? part, errors: [error] };
      }
    } else {
      const group = byPath.get(error.instancePath);
      byPath.set(error.instancePath, group ? [...group, error] : [error]);
    }
  }
  const holdsFault = new Set([...byPath.keys()].map((path) => path.slice(0, path.lastIndexOf("/"))));
  for (const [path, group] of byPath) {
    // A union that fails because of an item has nothing to add to that item's own error.
    if (!(holdsFault.has(path) && group.some(({ keyword }) => keyword === "anyOf"))) {
      const node = descend(part, parsePointer(path)) ?? part;
      yield { aspect: aspectOf(part, group[0]), part, node, errors: group };
    }
  }
}
