import { expect, test } from "vitest";
import { compareTexts, verdictOn, withSentence } from "./own-text.js";

const between = (old: string, current: string) => verdictOn(withSentence(old), withSentence(current));
const atMost = (limit: number, rest = "") => `It MUST have at most ${limit} characters${rest}.`;
const ifLicensed = " if `license` is present";

test.each([
  [atMost(80), "It MUST NOT be longer than 80 characters."],
  [atMost(80), "Its length MUST be less than 81."],
  ["It MUST NOT be empty.", "It MUST have at least one character."],
  [`It MUST NOT be empty. ${atMost(80)}`, "It MUST have between 1 and 80 characters."],
  ["It MUST match `^[0-9]+$`.", "It MUST match `^\\d\\d*$`."],
  ["**REQUIRED** if `license` is present.", "If `license` is present, it MUST be present."],
  ["It SHOULD have at most 80 characters.", "It SHOULD NOT be longer than 80 characters."],
  [atMost(80), `${atMost(80)} ${atMost(90, ifLicensed)}`],
  ["It MUST be true to life.", "It MUST be true to life. *(Not machine-checkable.)*"],
])("%j and %j are the same, so either way is a patch", (old, current) => {
  expect([between(old, current), between(current, old)]).toEqual(["patch", "patch"]);
});

test.each([
  ["", atMost(80)],
  [atMost(80), atMost(79)],
  [atMost(80, ifLicensed), atMost(80)],
  [atMost(80, ifLicensed), atMost(79, ifLicensed)],
  ['It MUST be one of `"a"` or `"b"`.', 'It MUST be `"a"`.'],
  ["", "**REQUIRED** if `license` is present."],
  ["**REQUIRED** if `license` is present.", "**REQUIRED**."],
  ["**REQUIRED** if the moon is full.", "**REQUIRED**."],
  ["", "It MUST NOT appear together with `contact`."],
  ["It SHOULD have at most 80 characters.", atMost(80)],
])("%j to %j is major, and back is minor", (looser, tighter) => {
  expect([between(looser, tighter), between(tighter, looser)]).toEqual(["major", "minor"]);
});

test.each([
  ["", "Deprecated.", "`description` of the Info Object is now deprecated."],
  [
    "",
    "It SHOULD have at most 80 characters.",
    "The Info Object has new advice: `description` should have at most 80 characters.",
  ],
  ["It SHOULD be a URL.", "", "The Info Object no longer advises: `description` should be an absolute URL."],
])("%j to %j is minor", (old, current, message) => {
  expect(compareTexts(withSentence(old), withSentence(current)).changes).toMatchObject([
    { bump: "minor", message },
  ]);
});

test("another condition is major either way", () => {
  expect(between(atMost(80, ifLicensed), atMost(80, " if `contact` is present"))).toBe("major");
});

test("a MUST that starts or stops compiling is undecided, whatever the meta-schema does", () => {
  const vague = "It MUST have at most 80 characters, give or take.";
  expect([between(vague, atMost(80)), between(atMost(80), vague)]).toEqual(
    Array(2).fill("patch #info-description"),
  );
});

test("a rule that needs a new field comes with that field", () => {
  const row = '| <a name="info-contact">';
  const current = withSentence("**REQUIRED** if `logo` is present.").replace(
    row,
    `| <a name="info-logo"></a>logo | \`string\` | A picture. |\n${row}`,
  );
  expect(verdictOn(withSentence(""), current)).toBe("minor");
});

test("a sentence of the section that requires a field is as good as its mark", () => {
  const paragraph = "Facts about the API that people";
  const bySentence = withSentence("").replace(
    paragraph,
    `The \`description\` field MUST be present. ${paragraph}`,
  );
  expect([
    verdictOn(withSentence(""), bySentence),
    verdictOn(withSentence("**REQUIRED**."), bySentence),
  ]).toEqual(["major", "patch"]);
});
