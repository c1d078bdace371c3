import type { Json } from "../../json/json.js";
import { canonicalJson } from "../../json/values.js";

/** The index of the first item that equals an earlier one, or -1. */
export function indexOfRepeat(items: readonly Json[]): number {
  const seen = new Set<string>();
  return items.findIndex((item, index) => seen.add(canonicalJson(item)).size <= index);
}
