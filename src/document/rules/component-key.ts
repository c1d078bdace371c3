import { allFields } from "../model.js";
import type { Rule } from "../rule.js";
import { explain } from "../shape/explain.js";
import { violations } from "../shape/violations.js";

export const componentKey: Rule = {
  id: "component-key",
  severity: "error",
  description: "The keys of the maps under `components` hold only letters, digits, `.`, `_` and `-`.",
  anchor: "component-key",
  moreAnchors: () => allFields().flatMap(({ keys }) => keys?.anchor ?? []),
  *check(context) {
    for (const violation of violations(context, "key")) {
      yield* explain(violation);
    }
  },
};
