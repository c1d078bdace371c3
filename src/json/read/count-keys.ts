import type { Json } from "../json.js";
import { limits } from "../limits.js";

/**
 * True when a text is sure to be within the limits and to repeat no key: its value has as many keys as the
 * text has places where a key can end. Counting is far quicker than reading each key.
 */
export function needsNoSurvey(text: string, value: Json): boolean {
  let keys = 0;
  let containers = 0;

  function isWithinLimits(part: Json | undefined, depth: number): boolean {
    if (typeof part !== "object" || part === null) {
      return true;
    }
    containers += 1;
    const members = Array.isArray(part) ? part : Object.values(part);
    keys += members === part ? 0 : members.length;
    return depth <= limits.nesting && members.every((member) => isWithinLimits(member, depth + 1));
  }

  const isSmall =
    text.length < limits.values * 2 && isWithinLimits(value, 1) && containers <= limits.containers;
  return isSmall && keys === countKeyEnds(text);
}

/** Never too few. A quote after exactly one backslash lies inside a string, so it ends no key. */
function countKeyEnds(text: string): number {
  const keyEnd = /"(?<![^\\]\\")\s*:/g;
  let count = 0;
  while (keyEnd.test(text)) {
    count += 1;
  }
  return count;
}
