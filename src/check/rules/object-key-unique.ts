import { repeatedKeyFaults } from "../repeated-keys.js";
import type { Rule } from "../rule.js";

export const objectKeyUnique: Rule = {
  id: "object-key-unique",
  severity: "warning",
  description: "No key appears twice in any other JSON object.",
  anchor: "object-key-unique",
  check: (context) => repeatedKeyFaults(context, "elsewhere"),
};
