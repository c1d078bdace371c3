import { expect } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { type Files, scratch } from "../support/scratch.js";

export const brief = (findings) => findings.map(({ line, column, rule }) => `${line}:${column} ${rule}`);

/** Lints a spec.md in which each `‸` shows where a finding of `rule` belongs, and expects no other of ours. */
export async function expectMarked(rule: string, marked: string, files: Files = {}) {
  const expected = marked
    .split("\n")
    .flatMap((line, index) =>
      [...line.matchAll(/‸/g)].map((mark, earlier) => `${index + 1}:${mark.index - earlier + 1} ${rule}`),
    );
  const config = '{ "default": false, "openrpc-spec": true, "MD051": true, "MD056": true }';
  const cwd = scratch({ ".markdownlint.json": config, "spec.md": marked.replaceAll("‸", ""), ...files });
  const findings = await lint(["spec.md"], { cwd });
  expect(brief(findings)).toEqual(expected);
  return findings;
}
