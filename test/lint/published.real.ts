import { expect, test } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { realFile } from "../support/real-files.js";

const lintPublished = (name: string) => lint([realFile("specs", "openrpc", name)]);

test("finds the 24 lowercase keywords, on 17 lines, each at its word", async () => {
  const findings = await lintPublished("before-keyword-lint.md");
  expect(findings.map(({ rule }) => rule)).toEqual(Array(24).fill("rfc2119-case"));
  expect(new Set(findings.map(({ line }) => line)).size).toBe(17);
  for (const { excerpt } of findings) {
    expect(excerpt?.text.slice(excerpt.column - 1)).toMatch(/^(must|should|may|required|optional)/);
  }
});

test("finds nothing once they are mended", async () => {
  expect(await lintPublished("after-keyword-lint.md")).toEqual([]);
});

test("finds the lost bracket", async () => {
  const findings = await lintPublished("1.2.6.md");
  expect(findings.filter(({ rule }) => rule.startsWith("table"))).toMatchObject([
    { rule: "table-brackets", line: 194 },
  ]);
});
