import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { scratch } from "../support/scratch.js";

async function fix(content: string | Uint8Array) {
  const cwd = scratch({ "spec.md": content });
  const left = await lint([], { cwd, fix: true });
  expect(await lint([], { cwd })).toEqual(left);
  return { bytes: readFileSync(join(cwd, "spec.md")), left: left.map(({ rule }) => rule) };
}

test.each([
  ["UTF-8", (text: string) => Buffer.from(text)],
  ["a BOM and CRLF", (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("mends keywords and style, and keeps %s", async (_name, save) => {
  const { bytes, left } = await fix(save("#  A\n😀 **MUST** not, SHOULD\nnot. \n\n\nIt must, MAY not."));
  expect(bytes).toEqual(save("# A\n\n😀 **MUST** NOT, SHOULD\nNOT.\n\nIt must, MAY not.\n"));
  expect(left).toEqual(["rfc2119-case", "rfc2119-may-not"]);
});

test("each line of a mixed file keeps its end", async () => {
  const { bytes } = await fix("# A\n\r\nIt MUST not.\r\nSo.\n");
  expect(bytes.toString()).toBe("# A\n\r\nIt MUST NOT.\r\nSo.\n");
});

test.each([
  ["MD053", "# A\n\n[unused]: https://example.org\n"],
  ["MD014", "# A\n\n```sh\n$ ls\n```\n"],
  ["MD010", "# A\n\n1. a\n\n\tb\n"],
  ["encoding", Buffer.from("# Caf\xe9\n\nIt MUST not.\n", "latin1")],
])("leaves alone what a fix of %s would damage", async (rule, content) => {
  const { bytes, left } = await fix(content);
  expect(left).toContain(rule);
  expect(bytes).toEqual(Buffer.from(content));
});
