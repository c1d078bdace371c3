import { foreignSyntaxIn, syntaxErrorIn } from "../../json-schema/pattern/pattern.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";
import { patternFaults } from "../schema-survey.js";

export const schemaPattern: Rule = {
  id: "schema-pattern",
  severity: "warning",
  description:
    "Each `pattern`, and each key of `patternProperties`, compiles as an ECMA-262 regular expression.",
  anchor: "schema-pattern",
  check: (context) => patternFaults(context, describe),
};

function describe(pattern: string): string | undefined {
  const cause = syntaxErrorIn(pattern);
  if (cause === undefined) {
    return undefined;
  }
  const hints = foreignSyntaxIn(pattern)
    .slice(0, 5)
    .map(({ construct, advice }) => ` ${quote(construct)} is of another dialect. ${advice}`);
  return `The pattern ${quote(pattern)} is not an ECMA-262 regular expression: ${cause}.${hints.join("")}`;
}
