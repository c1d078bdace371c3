import { allFields } from "../../document/model.js";
import type { Rule } from "../rule.js";
import { shapeFaults } from "../shape/explain.js";

export const componentKey: Rule = {
  id: "component-key",
  severity: "error",
  description: "The keys of the maps under `components` hold only letters, digits, `.`, `_` and `-`.",
  anchor: "component-key",
  moreAnchors: () => allFields().flatMap(({ keys }) => keys?.anchor ?? []),
  check: (context) => shapeFaults(context, "key"),
};
