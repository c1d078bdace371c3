import { whoObjects } from "../portability.js";
import type { Rule } from "../rule.js";
import { describeStray, strayKeysOf } from "../shape/stray-keys.js";

export const openObject: Rule = {
  id: "open-object",
  severity: "warning",
  description: "An object that the text calls open has no key beyond its fields and extensions.",
  anchor: "open-object",
  *check(context) {
    for (const part of context.partsWhere(({ kind, open }) => kind === "fields" && open)) {
      for (const stray of strayKeysOf(part)) {
        // A misspelt required field is an error, which says all there is to say.
        if (stray.meant?.presence !== "required") {
          const message = describeStray(part, stray) + (stray.meant ? "" : whoObjects("open-object"));
          yield { node: stray.node, at: "key", message };
        }
      }
    }
  },
};
