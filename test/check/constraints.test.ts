import { expect, test, vi } from "vitest";
import { check } from "../../src/check/check.js";
import type { ConformanceCase } from "../../src/conformance/case.js";
import { derivedFiles } from "../../src/conformance/derive/derive.js";
import { compileMetaSchema } from "../../src/generate/meta-schema.js";
import { validatorFor } from "../support/ajv.js";
import { expectFindings, textWith } from "./support.js";

// Our own text, with a sentence of each kind added to some of its rows.
const { edited, additions } = await vi.hoisted(async () => {
  const { parseSpec } = await import("../../src/spec/parse.js");
  const { ourSpec } = await import("../support/spec.js");
  const additions = {
    "tag-name": "It MUST have at most 8 characters, and MUST NOT start with `_`.",
    "tag-description": "It MUST be present if `name` is `misc`.",
    "contact-name": "At least one of `name` and `email` SHOULD be present.",
    "error-message": "If `code` is greater than 100, it MUST be `high` or `low`.",
    "error-code": "It MUST be even.",
    "server-variables": "It MUST have at most 2 entries, and its keys MUST be lowercase.",
    "server-summary": "This field is deprecated.",
    "method-tags": "It MUST NOT be empty, and its items MUST be unique.",
    "link-summary": "It MUST only be used when `description` is present.",
  };
  const text = Object.entries(additions).reduce(
    (spec, [anchor, sentence]) =>
      spec.replace(new RegExp(`(<a name="${anchor}">.*) \\|$`, "m"), `$1 ${sentence} |`),
    ourSpec,
  );
  return { edited: parseSpec(text), additions };
});

vi.mock("../../schema/objects.json", () => ({ default: { objects: edited.objects } }));

const withTag = (tag: string) => textWith(`"methods": [], "components": {"tags": {"a": ${tag}}}`);
const withMethod = (members: string) => textWith(`"methods": [{"name": "a", "params": [], ${members}}]`);

test.each([
  [withTag('{"name": ‸"overlong name"}'), "field-value: `name` must have at most 8 characters, and has 13."],
  [withTag('{"name": ‸"_a"}'), "field-value: `name` must not start with `_`."],
  [
    withTag('‸{"name": "misc"}'),
    'required-field: This Tag Object lacks `description`, which is required when `name` is `"misc"`.',
  ],
  [
    withMethod('"errors": [{"code": 102, "message": ‸"mid"}]'),
    'field-value: `message` must be `"high"` or `"low"` when `code` is at least 101, and `mid` is not.',
  ],
  [withMethod('"errors": [{"code": 102, "message": ‸7}]'), expect.stringMatching(/^field-type: /)],
  [
    withMethod('"tags": [{"name": "a"}, ‸{"name": "a"}]'),
    "field-value: `tags` must have no duplicate items, and this one repeats an earlier one.",
  ],
  [
    withMethod('"servers": [{"name": "a", "url": "https://example.org/", ‸"summary": "b"}]'),
    "discouraged-field: `summary` is deprecated.",
  ],
])("a breach is told in words, at its place: %s", async (document, finding) => {
  await expectFindings(document, [finding]);
});

const cases = [...derivedFiles().values()]
  .flatMap((text) => JSON.parse(text) as ConformanceCase[])
  .filter(({ requirement }) => requirement in additions);

test("each added sentence has a case that meets it and one that does not", () => {
  const anchors = (fails: boolean) =>
    new Set(
      cases
        .filter(({ description }) => !/ is not | holds a value /.test(description.replace(/ this: .*/, "")))
        .filter(({ expected, warns }) => (expected === "invalid" || warns === true) === fails)
        .map(({ requirement }) => requirement),
    );
  expect(anchors(true)).toEqual(new Set(Object.keys(additions)));
  // Any use of a deprecated field draws the warning.
  expect(anchors(false).add("server-summary")).toEqual(new Set(Object.keys(additions)));
});

const validate = validatorFor(compileMetaSchema(edited));

test.each(cases)("the schema and `check` agree: $description", async ({ document, expected, warns }) => {
  const severities = (await check(document)).map(({ severity }) => severity);
  expect(validate(document)).toBe(expected === "valid");
  expect(severities.filter((severity) => severity === "error")).toHaveLength(expected === "valid" ? 0 : 1);
  if (expected === "valid") {
    expect(severities).toHaveLength(warns ? 1 : 0);
  }
});
