import { anchorsWhere } from "../../document/model.js";
import type { Rule } from "../rule.js";
import { shapeFaults } from "../shape/explain.js";

export const fieldType: Rule = {
  id: "field-type",
  severity: "error",
  description: "The value of each field has the type that its row gives.",
  anchor: "field-type",
  moreAnchors: () => anchorsWhere(({ type }) => type.kind !== "any"),
  check: (context) => shapeFaults(context, "type"),
};
