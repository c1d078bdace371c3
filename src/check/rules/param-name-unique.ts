import { quote } from "../../text/words.js";
import { repeatsOf } from "../methods.js";
import type { Rule } from "../rule.js";

export const paramNameUnique: Rule = {
  id: "param-name-unique",
  severity: "error",
  description: "No two parameters of a method have the same name.",
  anchor: "param-name-unique",
  *check(context) {
    for (const method of context.partsOf("MethodObject")) {
      for (const { value, first, repeat } of repeatsOf(context.listItemsOf(method, "params"), "name")) {
        yield {
          node: repeat,
          message: `Two parameters of this method are named ${quote(value)}.`,
          related: { node: first, message: "first used" },
        };
      }
    }
  },
};
