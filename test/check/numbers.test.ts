import { expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { expectFindings, textWith } from "./support.js";

const most = 2n ** 64n - 1n;
const withSchema = (schema: string) => textWith(`"methods": [], "components": {"schemas": {"A": ${schema}}}`);
const withExample = (schema: string, value: string) =>
  textWith(`"methods": [{"name": "a", "params": [], "result": {"name": "r", "schema": ${schema}},
    "examples": [{"name": "e", "params": [], "result": {"name": "r", "value": ${value}}}]}]`);
const withErrors = (...codes: string[]) =>
  textWith(`"methods": [{"name": "a", "params": [],
    "errors": [${codes.map((code) => `{"code": ${code}, "message": "No."}`)}]}]`);

test.each([
  withSchema('{"enum": [9223372036854775806, 9223372036854775807]}'),
  withSchema('{"enum": [[0.1], [0.10000000000000000001]]}'),
  withSchema(`{"maxLength": ${most}, "maximum": 1e400, "multipleOf": 1e-400}`),
  withExample(`{"type": "integer", "format": "int64", "maximum": ${most}}`, `${most}.0`),
  withExample(`{"maxItems": ${most}, "uniqueItems": true}`, `[${most}, ${most - 1n}]`),
  withErrors(`${most}`, `${most - 1n}`),
])("no finding: %s", (text) => expectFindings(text, []));

test.each([
  [`{"maximum": ${most}}`, `${most + 1n}`, `must be at most ${most}`],
  [`{"exclusiveMinimum": ${most}}`, `${most}`, `must be more than ${most}`],
  [`{"minimum": -${most}}`, `-${most + 1n}`, `must be at least -${most}`],
  [`{"maximum": ${2n ** 256n - 1n}}`, `${2n ** 256n}`, `must be at most ${2n ** 256n - 1n}`],
  ['{"maximum": 1}', "1.00000000000000000001", "must be at most 1"],
  [`{"const": ${most}}`, `${most - 1n}`, `must be ${most}`],
  [`{"enum": [${most}, 1]}`, `${most - 1n}`, `must be one of ${most}, 1`],
  ['{"multipleOf": 2}', `${most}`, "must be a multiple of 2"],
  ['{"type": "integer"}', `${most}.5`, `must be an integer, not ${most}.5`],
  ['{"type": "object"}', `${most}`, `must be an object, not ${most}`],
  ['{"format": "int32"}', `${most}`, 'must have the format "int32"'],
  [`{"minLength": ${most}}`, '"a"', `must have at least ${most} characters`],
])("%s refuses %s", (schema, value, reason) =>
  expectFindings(withExample(schema, `‸${value}`), [
    `example-matches-schema: This example does not fit the schema of the result: it ${reason}.`,
  ]),
);

test.each([
  [withSchema(`{"enum": [${most}, ‸1.8446744073709551615e19]}`), "schema-draft-07", `${most}`],
  [withSchema(`{"minLength": ‸-${most}}`), "schema-draft-07", `-${most}`],
  [withSchema(`{"maxItems": ‸${most}.5}`), "schema-draft-07", `${most}.5`],
  [withSchema(`‸${most}`), "field-type", `${most}`],
  [withErrors(`${most}`, `‸${most}`), "error-code-unique", `${most}`],
  [withErrors("‸1.00000000000000000001"), "field-type", "1.00000000000000000001"],
])("the finding has every digit: %s", async (marked, rule, digits) => {
  const findings = await check(marked.replace("‸", ""));
  const column = marked.indexOf("‸") - marked.lastIndexOf("\n", marked.indexOf("‸"));
  expect(findings).toMatchObject([{ rule, column, message: expect.stringContaining(digits) }]);
});
