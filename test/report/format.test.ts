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

test("SARIF names the rule and gives the file as a URI", () => {
  const [run] = JSON.parse(formatFindings([finding()], "sarif")).runs;
  expect(run.tool.driver.rules).toEqual([{ id: "some-rule" }]);
  expect(run.results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "a%20b.md" },
    region: { startLine: 2, startColumn: 5 },
  });
});
