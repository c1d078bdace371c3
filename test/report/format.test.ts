import { expect, test } from "vitest";
import { formatFindings } from "../../src/report/format.js";
import { Lines } from "../../src/text/lines.js";

function finding(changes = {}) {
  const place = new Lines("one\r\ntwo three\r\n").place("a b.md", { line: 2, column: 5 });
  return { ...place, severity: "error" as const, rule: "some-rule", message: "Wrong.", ...changes };
}

test("text shows the place, the source line and a caret", () => {
  expect(formatFindings([finding()], "text")).toBe(
    "a b.md:2:5: error: Wrong. [some-rule]\n  2 | two three\n    |     ^\n\n1 error, 0 warnings\n",
  );
});

test("a long line is cut around the column", () => {
  const { excerpt } = new Lines(`${"a".repeat(5000)}X${"b".repeat(5000)}`).place("f", {
    line: 1,
    column: 5001,
  });
  expect(excerpt?.text.length).toBeLessThan(120);
  expect(excerpt?.text[excerpt.column - 1]).toBe("X");
});

test("a long run of one rule can be summed up", () => {
  const report = formatFindings(Array(9).fill(finding()), "text", { mostPerRule: 2 });
  expect(report.match(/Wrong/g)).toHaveLength(2);
  expect(report).toContain("7 more of some-rule");
});

test("a user's text can neither steer a terminal nor start a workflow command", () => {
  const hostile = [finding({ message: "a\n::error::b\u001b[2J", file: "x,line=9" })];
  expect(formatFindings(hostile, "text")).toContain("a ::error::b\ufffd[2J");
  expect(formatFindings(hostile, "github")).toMatch(
    /^::error file=x%2Cline=9,line=2,col=5,.*::a%0A::error::b.*\n$/,
  );
});

test("SARIF has what code scanning demands of a rule and of a region", () => {
  const findings = [finding({ link: "https://example.org/#a" }), finding({ rule: "other" })];
  const describeRule = (rule) => (rule === "some-rule" ? "A rule." : undefined);
  const [run] = JSON.parse(formatFindings(findings, "sarif", { describeRule })).runs;
  expect(run.tool.driver.rules[0]).toEqual({
    id: "some-rule",
    shortDescription: { text: "A rule." },
    fullDescription: { text: "A rule." },
    help: { text: "A rule. See https://example.org/#a" },
    helpUri: "https://example.org/#a",
  });
  expect(run.tool.driver.rules[1].help.text).toContain("other");
  expect(run.results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "a%20b.md" },
    region: { startLine: 2, startColumn: 5, endLine: 2, endColumn: 10 },
  });
});

test("in SARIF, a user's braces and links stay text", () => {
  const [run] = JSON.parse(formatFindings([finding({ message: "{0} and [a](1)" })], "sarif")).runs;
  expect(run.results[0].message.text).toBe("{{0}} and \\[a\\](1)");
});
