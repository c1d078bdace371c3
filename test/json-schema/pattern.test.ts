import fc from "fast-check";
import { expect, test } from "vitest";
import { compilePattern, matchesPattern } from "../../src/json-schema/pattern/pattern.js";
import { runAutomaton } from "../../src/json-schema/pattern/run.js";

test("the automaton agrees with the runtime's engine", () => {
  const pieces = "a b . \\d [^a] ^ $ \\b \\B ( ) ) (?= (?! (?<= (?<! | * + ? {2} {1,2}".split(" ");
  const source = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((list) => list.join(""));
  const text = fc.array(fc.constantFrom("a", "b", "1", " "), { maxLength: 5 });
  const agrees = fc.property(source, text, (source, characters) => {
    const pattern = compilePattern(source);
    fc.pre(pattern !== undefined);
    expect(runAutomaton(pattern.automaton(), characters)).toBe(pattern.expression.test(characters.join("")));
  });
  fc.assert(agrees, { seed: 1, numRuns: 3000 });
});

test.each([
  ["^(a+)+$", false],
  ["^(a|a)*$", false],
  ["^(?=(a*)*b)", false],
  ["a*a*a*a*a*a*a*a*a*a*b", false],
  ["^(a+)+!$", true],
  ["^(a+)+\\1$", undefined],
  ["((){99999}){99999}b", undefined],
])("%s cannot hang", (source, expected) => {
  expect(matchesPattern(source, `${"a".repeat(200)}!`)).toBe(expected);
});

test("reads long text, and escapes that the Unicode flag forbids", () => {
  expect(matchesPattern("^0x([0-9a-f][0-9a-f])*$", `0x${"ab".repeat(100_000)}`)).toBe(true);
  expect(matchesPattern("^a\\-\\_$", "a-_")).toBe(true);
});
