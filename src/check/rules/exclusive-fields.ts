import { anchorsWhere } from "../../document/model.js";
import type { Rule } from "../rule.js";
import { shapeFaults } from "../shape/explain.js";

export const exclusiveFields: Rule = {
  id: "exclusive-fields",
  severity: "error",
  description:
    "An object does not have two fields that exclude each other, such as `value` and `externalValue`.",
  anchor: "field-tables",
  moreAnchors: () => anchorsWhere(({ excludes }) => excludes),
  check: (context) => shapeFaults(context, "exclusive"),
};
