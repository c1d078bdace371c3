import { isContainer, type Json } from "../json.js";
import { limits } from "../limits.js";

/**
 * True when a text is sure to be within the limits and to repeat no key: its value has as many keys as the
 * text has places where a key can end. Counting is far quicker than reading each key.
 */
export function needsNoSurvey(text: string, value: Json): boolean {
  let keys = 0;
  let containers = 0;

  function isWithinLimits(container: object, depth: number): boolean {
    if (depth > limits.nesting) {
      return false;
    }
    containers += 1;
    const members: unknown[] = Array.isArray(container) ? container : Object.values(container);
    keys += members === container ? 0 : members.length;
    for (let index = 0; index < members.length; index += 1) {
      const member = members[index];
      if (typeof member === "object" && member !== null && !isWithinLimits(member, depth + 1)) {
        return false;
      }
    }
    return true;
  }

  const isSmall =
    text.length < limits.values * 2 &&
    (!isContainer(value) || isWithinLimits(value, 1)) &&
    containers <= limits.containers;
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
