import type { Json } from "../../../json/json.js";

const weights = new WeakMap<object, number>();

/** About the length of a value as text. Built values share their parts, so a small one can print as vast. */
export function weigh(value: Json): number {
  if (typeof value !== "object" || value === null) {
    return String(value).length + 1;
  }
  const weight =
    weights.get(value) ?? Object.values(value).reduce((sum: number, part) => sum + weigh(part), 2);
  weights.set(value, weight);
  return weight;
}
