import { expect, test } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { realFile } from "../support/real-files.js";

/** Leaves out the warnings on sentences that do not compile, which the tests of the compiler cover. */
async function lintPublished(name: string) {
  const findings = await lint([realFile("specs", "openrpc", name)]);
  return findings.filter(
    ({ rule, severity }) =>
      !/^(?:requirement-unenforced|constraint-misfit)$/.test(rule) || severity !== "warning",
  );
}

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

test("with the preset, a text that follows RFC 8174 keeps only its one real slip of a keyword", async () => {
  const findings = await lint([realFile("specs", "openapi", "3.0.4.md")], { preset: "rfc8174" });
  const onKeywords = findings.filter(({ rule }) => /^(?:rfc2119|keyword)/.test(rule));
  expect(onKeywords).toMatchObject([{ rule: "rfc2119-may-not", line: 2394 }]);
});
