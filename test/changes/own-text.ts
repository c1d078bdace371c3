import { readFileSync } from "node:fs";
import { compareSpecs } from "../../src/changes/changes.js";
import { packagePath } from "../../src/package/package-path.js";
import { parseSpec } from "../../src/spec/parse.js";
import { edited } from "./small-spec.js";

export const ownText = readFileSync(packagePath("spec.md"), "utf8");
const parsed = new Map();

function parseOnce(text: string) {
  parsed.set(text, parsed.get(text) ?? parseSpec(text));
  return parsed.get(text);
}

export function compareTexts(old: string, current: string) {
  return compareSpecs(parseOnce(old), parseOnce(current));
}

/** The bump, and then the anchor of each undecided edit: "patch #a #b". */
export function verdictOn(old: string, current: string) {
  const { bump, undecided } = compareTexts(old, current);
  return [bump, ...undecided.map(({ anchor }) => `#${anchor}`)].join(" ");
}

/** Our text with more paragraphs in the section on extensions. The first has the anchor `added`. */
export function withRule(markdown: string) {
  const heading = "## Security Considerations";
  const anchor = /^[<|]/.test(markdown) ? "" : '<a name="added"></a>';
  return edited(ownText, [heading, `${anchor}${markdown}\n\n${heading}`]);
}

/** Our text with more sentences in the row of the Info Object's `description`. */
export function withSentence(sentence: string) {
  return edited(ownText, ["What the API is for, in", `${sentence} What the API is for, in`]);
}
