import { repeatedKeyFaults } from "../repeated-keys.js";
import type { Rule } from "../rule.js";

export const mapKeyUnique: Rule = {
  id: "map-key-unique",
  severity: "error",
  description: "No key appears twice in a map, such as `components.schemas`.",
  anchor: "map-key-unique",
  check: (context) => repeatedKeyFaults(context, "in maps"),
};
