import { childOf, membersOf, stringAt } from "../../document/node.js";
import { messageOf } from "../../report/job-error.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";

export const schemaPattern: Rule = {
  id: "schema-pattern",
  severity: "warning",
  description:
    "Each `pattern`, and each key of `patternProperties`, compiles as an ECMA-262 regular expression.",
  anchor: "schema-pattern",
  *check(context) {
    for (const schema of context.partsWhere(({ kind }) => kind === "schema")) {
      const pattern = stringAt(schema, "pattern");
      if (pattern && !compiles(pattern.value)) {
        yield { node: pattern, message: describe(pattern.value) };
      }
      for (const node of membersOf(childOf(schema, "patternProperties"))) {
        if (!compiles(String(node.key))) {
          yield { node, at: "key", message: describe(String(node.key)) };
        }
      }
    }
  },
};

function syntaxError(pattern: string, flags: string): string | undefined {
  try {
    new RegExp(pattern, flags);
    return undefined;
  } catch (error) {
    return messageOf(error).split(": ").at(-1);
  }
}

function compiles(pattern: string): boolean {
  return syntaxError(pattern, "") === undefined || syntaxError(pattern, "u") === undefined;
}

function describe(pattern: string): string {
  const cause = syntaxError(pattern, "")?.toLowerCase();
  const hint = /\(\?[a-zP]/.test(pattern)
    ? " Inline flags such as `(?i)`, and `(?P<name>`, are of other dialects."
    : "";
  return `The pattern ${quote(pattern)} is not an ECMA-262 regular expression: ${cause}.${hint}`;
}
