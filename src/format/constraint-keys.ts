import type { StatedConstraint } from "./constraint.js";
import type { FormatField } from "./format.js";

/** The keys of a `FormatField` that sum up the simplest constraints of its row. */
export function summaryKeys(name: string, constraints: readonly StatedConstraint[]): Partial<FormatField> {
  const keys: Partial<FormatField> = {};
  for (const constraint of constraints) {
    if (constraint.when === undefined && !("negated" in constraint.predicate)) {
      Object.assign(keys, keyFor(name, constraint));
    }
  }
  return keys;
}

function keyFor(name: string, { level, subject, predicate, anchor }: StatedConstraint): Partial<FormatField> {
  const [step, ...deeper] = subject.path ?? [];
  if (predicate.kind === "at-most-one" && level === "MUST" && predicate.fields.includes(name)) {
    return { excludes: predicate.fields.find((other) => other !== name) };
  }
  if (subject.field !== name || deeper.length > 0) {
    return {};
  }
  if (predicate.kind === "format" && !step && (predicate.format === "uri" || predicate.format === "email")) {
    return { format: { name: predicate.format, level } };
  }
  if (level !== "MUST") {
    return {};
  }
  if (predicate.kind === "bound" && !step && predicate.measure !== "value" && predicate.side === "min") {
    return predicate.limit === 1 ? { nonEmpty: true } : {};
  }
  if (predicate.kind === "pattern" && (!step || step === "keys")) {
    return step ? { keys: { pattern: predicate.pattern, anchor } } : { pattern: predicate.pattern };
  }
  if (predicate.kind === "object" && typeof step === "object") {
    return { narrows: { field: step.field, type: { kind: "object", name: predicate.name } } };
  }
  return {};
}
