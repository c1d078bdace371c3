import { expect, test } from "vitest";
import { shopSpec } from "../support/spec.js";
import { expectMarked } from "./marked.js";

const withRow = (row: string, rest = "") => shopSpec([`<a name="shop-size"></a>size | ${row}`], rest);
const example = (json: string) => `\`\`\`json\n${json}\n\`\`\`\n`;

test("an unenforced MUST is a warning, with a wording that compiles", async () => {
  const text = withRow("`integer` | It MUST be at most 9. ‸It MUST weigh in at least 1.");
  expect(await expectMarked("requirement-unenforced", text)).toMatchObject([
    { severity: "warning", message: expect.stringMatching(/compiles: "It MUST be at least 1\."/) },
  ]);
});

test("the checks.json beside the text names rules, each for one wording", async () => {
  const checks = [{ rule: "fits", anchor: "shop-size", sentence: "It MUST fit the street." }];
  const files = { "checks.json": JSON.stringify(checks) };
  await expectMarked("requirement-unenforced", withRow("`integer` | It MUST fit the street."), files);
  const reworded = withRow("`integer` | ‸It MUST fit the town.");
  const [finding] = await expectMarked("requirement-unenforced", reworded, files);
  expect(finding?.message).toContain('the rule "fits" names another wording');
});

test("a misfit is reported once, and not at all if it is marked", async () => {
  await expectMarked("constraint-misfit", withRow("`integer` | ‸It MUST be a URL."));
  await expectMarked(
    "constraint-misfit",
    withRow("`integer` | It MUST be a URL. *(Not machine-checkable.)*"),
  );
});

test.each([
  [
    "constraint-example",
    "warning",
    "`integer` | It MUST be at least 1.",
    example('{ "name": "", "size": ‸0 }'),
  ],
  ["constraint-example", "warning", "`integer` | It MUST be at least 1. Defaults to ‸`0`.", ""],
  ["example-valid", "error", "`string` | It MUST NOT be empty.", example('{ "name": "", "size": ‸"" }')],
  ["table-default", "error", '`string` | It MUST NOT be empty. Defaults to ‸`""`.', ""],
])("%s is a %s: %s", async (rule, severity, row, rest) => {
  expect(await expectMarked(rule, withRow(row, rest))).toMatchObject([{ severity }]);
});

test("an example that breaks a constraint among fields is told which", async () => {
  const text = withRow("`integer` | **REQUIRED** if `name` is present.", example('‸{ "name": "" }'));
  const [finding] = await expectMarked("constraint-example", text);
  expect(finding?.message).toContain('it breaks "`size` must be present when `name` is present".');
});
