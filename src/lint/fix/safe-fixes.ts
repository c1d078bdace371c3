import { applyFixes, type LintError } from "markdownlint";
import { tokenize } from "../../spec/markdown.js";
import { rules } from "../rules.js";

/**
 * markdownlint's fixes that only move white space or swap one mark for its equal. The others delete or
 * reinterpret what was written: an unused link definition, a `$` prompt, a heading's punctuation.
 */
export const safeStyleFixes: readonly string[] = [
  "MD004",
  "MD005",
  "MD007",
  "MD009",
  "MD010",
  "MD012",
  "MD018",
  "MD019",
  "MD020",
  "MD021",
  "MD022",
  "MD023",
  "MD027",
  "MD030",
  "MD031",
  "MD032",
  "MD034",
  "MD039",
  "MD047",
  "MD049",
  "MD050",
  "MD058",
];

/** Applies each rule's fixes, unless they would change the words, the code or the nesting of this text. */
export function applySafeFixes(text: string, errors: readonly LintError[]): string {
  const fixable = errors.filter(({ fixInfo }) => fixInfo);
  const ours = rules.filter(({ fix }) => fix).map(({ id }) => id);
  const groups = [...ours, ...safeStyleFixes]
    .map((id) => fixable.filter(({ ruleNames }) => ruleNames[0] === id))
    .filter((group) => group.length > 0);
  if (groups.length === 0) {
    return text;
  }
  const substance = substanceOf(text);
  let accepted: LintError[] = [];
  let fixed = text;
  for (const group of groups) {
    const candidate = applyFixes(text, [...accepted, ...group]);
    if (substanceOf(candidate) === substance) {
      accepted = [...accepted, ...group];
      fixed = candidate;
    }
  }
  return fixed;
}

function substanceOf(text: string): string {
  const parts = tokenize(text).flatMap(({ type, level, content, children }) => {
    if (type === "fence" || type === "code_block") {
      return [`${level} ${content.trimEnd()}`];
    }
    const code = (children ?? [])
      .filter((child) => child.type === "code_inline")
      .map((child) => child.content);
    const words = content.toUpperCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    return [...code, ...words.map((word) => `${level} ${word}`)];
  });
  return parts.join("\n");
}
