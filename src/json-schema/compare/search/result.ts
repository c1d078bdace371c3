import { isContainer, type Json } from "../../../json/json.js";

export interface Unknown {
  status: "unknown";
  reason: string;
  /** There is such a value for sure, but it is too large to build. */
  exists?: boolean;
}

/** The result of looking for a value. "empty" is a proof that there is none. */
export type SearchResult<Value = Json> = { status: "found"; value: Value } | { status: "empty" } | Unknown;

export const empty = { status: "empty" } as const;

export const tooLarge: Unknown = { status: "unknown", reason: "an example would be too large", exists: true };

export function found<Value>(value: Value): SearchResult<Value> {
  return { status: "found", value };
}

export function unknown(reason: string): Unknown {
  return { status: "unknown", reason };
}

/** The first value that any attempt finds. It is empty only when they all are. */
export function firstFound<Item>(items: Iterable<Item>, attempt: (item: Item) => SearchResult): SearchResult {
  let best: SearchResult = empty;
  for (const item of items) {
    const result = attempt(item);
    if (result.status === "found") {
      return result;
    }
    if (best.status === "empty" || (result.status === "unknown" && result.exists)) {
      best = result;
    }
  }
  return best;
}

/** A value from each attempt. It is empty as soon as one of them is. */
export function allFound<Item>(
  items: Iterable<Item>,
  attempt: (item: Item) => SearchResult,
): SearchResult<Json[]> {
  const values: Json[] = [];
  let doubt: Unknown | undefined;
  for (const item of items) {
    const result = attempt(item);
    if (result.status === "empty") {
      return result;
    }
    if (result.status === "found") {
      values.push(result.value);
    } else {
      doubt ??= unknown(result.reason);
    }
  }
  return doubt ?? found(values);
}

const lengths = new WeakMap<object, number>();

/** Roughly. Built values share their parts, so one that is small in memory can be vast in print. */
export function printedLength(value: Json): number {
  if (!isContainer(value)) {
    return String(value).length + 1;
  }
  const length =
    lengths.get(value) ?? Object.values(value).reduce((sum: number, part) => sum + printedLength(part), 2);
  lengths.set(value, length);
  return length;
}
