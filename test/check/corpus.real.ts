import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { realFile } from "../support/real-files.js";

const rulesByLabel = {
  "param-order": "param-order",
  "dangling-ref": "reference-resolves",
  "duplicate-error-code": "error-code-unique",
  "link-method": "link-method-exists",
  shape: "schema-draft-07",
};

const documents = readFileSync(realFile("corpus", "manifest.tsv"), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((row) => row.split("\t"))
  .filter(([, role]) => role !== "part");

test.each(documents)("%s", async (file, _role, expected, labels) => {
  const url = pathToFileURL(realFile("corpus", file));
  const errors = (await check(await readFile(url), { file, url, readFile })).filter(
    ({ severity }) => severity === "error",
  );
  expect(errors.length === 0 ? "valid" : "invalid").toBe(expected);
  for (const [label, near] of expected === "valid" ? [] : labels.split(" ").map((text) => text.split("@"))) {
    expect(errors.find(({ rule }) => rule === rulesByLabel[label]).pointer.startsWith(near)).toBe(true);
  }
});
