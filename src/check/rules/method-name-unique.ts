import { quote } from "../../text/words.js";
import { methodsOf, repeatsOf } from "../methods.js";
import type { Rule } from "../rule.js";

export const methodNameUnique: Rule = {
  id: "method-name-unique",
  severity: "error",
  description: "No two methods have the same name.",
  anchor: "method-name-unique",
  *check(context) {
    for (const { value, first, repeat } of repeatsOf(methodsOf(context).entries, "name")) {
      yield {
        node: repeat,
        message: `Two methods are named ${quote(value)}.`,
        related: { node: first, message: "first used" },
      };
    }
  },
};
