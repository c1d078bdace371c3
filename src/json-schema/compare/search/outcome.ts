import type { Json } from "../../../json/json.js";

export interface Unknown {
  status: "unknown";
  reason: string;
  /** There is such a value for sure, but it is too large to build. */
  exists?: boolean;
}

/** The result of looking for a value. "empty" is a proof that there is none. */
export type Outcome<Value = Json> = { status: "found"; value: Value } | { status: "empty" } | Unknown;

export const empty = { status: "empty" } as const;

export const tooLarge: Unknown = { status: "unknown", reason: "an example would be too large", exists: true };

export function found<Value>(value: Value): Outcome<Value> {
  return { status: "found", value };
}

export function unknown(reason: string): Unknown {
  return { status: "unknown", reason };
}

/** The first value that any attempt finds. It is empty only when they all are. */
export function firstFound<Item>(items: Iterable<Item>, attempt: (item: Item) => Outcome): Outcome {
  let result: Outcome = empty;
  for (const item of items) {
    const outcome = attempt(item);
    if (outcome.status === "found") {
      return outcome;
    }
    if (result.status === "empty" || (outcome.status === "unknown" && outcome.exists)) {
      result = outcome;
    }
  }
  return result;
}

/** A value from each attempt. It is empty as soon as one of them is. */
export function allFound<Item>(items: Iterable<Item>, attempt: (item: Item) => Outcome): Outcome<Json[]> {
  const values: Json[] = [];
  let doubt: Unknown | undefined;
  for (const item of items) {
    const outcome = attempt(item);
    if (outcome.status === "empty") {
      return outcome;
    }
    if (outcome.status === "found") {
      values.push(outcome.value);
    } else {
      doubt ??= unknown(outcome.reason);
    }
  }
  return doubt ?? found(values);
}
