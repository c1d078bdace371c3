import { anchorsWhere } from "../../document/model.js";
import type { Rule } from "../rule.js";
import { shapeFaults } from "../shape/explain.js";

export const fieldValue: Rule = {
  id: "field-value",
  severity: "error",
  description:
    "A value meets what its row demands beyond a type: that it is not empty, is a URL, or matches a pattern.",
  anchor: "field-tables",
  moreAnchors: () =>
    anchorsWhere((field) => field.nonEmpty || field.pattern || field.format?.level === "MUST"),
  check: (context) => shapeFaults(context, "value"),
};
