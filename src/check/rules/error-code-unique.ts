import { repeatsOf } from "../methods.js";
import type { Rule } from "../rule.js";

export const errorCodeUnique: Rule = {
  id: "error-code-unique",
  severity: "error",
  description: "No two errors of a method have the same code.",
  anchor: "error-code-unique",
  *check(context) {
    for (const method of context.partsOf("MethodObject")) {
      for (const { value, first, repeat } of repeatsOf(context.listItemsOf(method, "errors"), "code")) {
        yield {
          node: repeat,
          message: `Two errors of this method have the code ${value}, so a client cannot tell them apart.`,
          related: { node: first, message: "first used" },
        };
      }
    }
  },
};
