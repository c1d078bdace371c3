import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileMetaSchema } from "../../../src/generate/meta-schema.js";
import { packagePath } from "../../../src/package/package-path.js";
import { validatorFor } from "../../support/ajv.js";
import { effectOf, specWith } from "./support.js";

const [compiling = [], refused = []] = readFileSync(packagePath("docs/constraints.md"), "utf8")
  .split("## What does not compile")
  .map((part) => [...part.matchAll(/^\| ((?:Map)?[\\[]*`[a-z].*?) \| (.*) \| (.*) \|$/gm)])
  .map((rows) =>
    rows.map(([, type = "", text = "", effect = ""]) => ({ type: type.replaceAll("\\", ""), text, effect })),
  );

test("the page has examples of both sorts", () => {
  expect(Math.min(compiling.length, refused.length)).toBeGreaterThan(10);
});

test.each(compiling)("$text", ({ type, text, effect }) => {
  expect(effectOf(type, text)).toBe(effect);
  expect(specWith(type, text).problems).toEqual([]);
});

test("each example gives a schema that a validator takes", () => {
  const rows = compiling
    .filter(({ text }) => !text.includes("`size`"))
    .map(({ type, text }, index) => `field${index} | ${type} | ${text}`);
  const others = ["label | `string` | Text.", "mode | `string` | Text.", "strict | `boolean` | Text."];
  const validate = validatorFor(compileMetaSchema(specWith("`string`", "Text.", [...others, ...rows])));
  expect(
    [{}, { field0: 1 }, { field0: 0 }].map((more) => validate({ name: "a", label: "b", ...more })),
  ).toEqual([true, true, false]);
});

test.each(refused)("$text is reported", ({ type, text }) => {
  const { requirements } = specWith(type, text);
  expect(effectOf(type, text)).toBe("");
  expect(requirements.filter(({ field }) => field === "size")).toMatchObject([{ enforcement: "unenforced" }]);
});
