import { anchorsWhere } from "../../document/model.js";
import type { Rule } from "../rule.js";
import { shapeFaults } from "../shape/explain.js";

export const requiredField: Rule = {
  id: "required-field",
  severity: "error",
  description: "An object has each field that its table marks as required.",
  anchor: "field-tables",
  moreAnchors: () => anchorsWhere(({ presence }) => presence === "required"),
  check: (context) => shapeFaults(context, "required"),
};
