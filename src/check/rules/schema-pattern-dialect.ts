import { compilePattern, foreignSyntaxIn } from "../../json-schema/pattern/pattern.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";
import { patternFaults } from "../schema-survey.js";

export const schemaPatternDialect: Rule = {
  id: "schema-pattern-dialect",
  severity: "warning",
  description:
    "A pattern has no syntax, such as `\\A` or `[[:alpha:]]`, that means one thing in ECMA-262 and another in Go, Ruby or PCRE.",
  anchor: "schema-pattern-dialect",
  check: (context) => patternFaults(context, describe),
};

/** A pattern that does not compile is left to `schema-pattern`. */
function describe(pattern: string): string | undefined {
  const foreign = compilePattern(pattern) ? foreignSyntaxIn(pattern).slice(0, 5) : [];
  if (foreign.length === 0) {
    return undefined;
  }
  const cures = foreign.map(
    ({ construct, advice }) => ` ${quote(construct)} is of another dialect. ${advice}`,
  );
  return `The pattern ${quote(pattern)} does not mean in ECMA-262 what it seems to.${cures.join("")}`;
}
