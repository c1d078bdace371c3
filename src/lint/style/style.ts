import type { Configuration, LintError, Options, Rule } from "markdownlint";
import { messageOf } from "../../report/job-error.js";
import type { Outline } from "../../spec/model.js";
import defaults from "../defaults.json" with { type: "json" };
import { rules } from "../rules.js";
import { type Abridged, abridge } from "./abridge.js";

export async function runMarkdownlint(text: string, options: Options): Promise<LintError[]> {
  const { lint } = await import("markdownlint/sync");
  try {
    return lint({ ...options, strings: { text } }).text ?? [];
  } catch (error) {
    if (!/passed to onError by 'MD\d+'/.test(messageOf(error))) {
      throw error;
    }
    // Some of its rules fail on a fault that spans lines. That becomes a finding, and the other rules still run.
    return lint({ ...options, strings: { text }, handleRuleFailures: true }).text ?? [];
  }
}

/** The findings of markdownlint's own rules, for a text without its comments. `abridge.ts` explains the short cut. */
export async function findStyleErrors(
  { lines, tokens }: Outline,
  options: Options,
  frontMatterLines: number,
): Promise<LintError[]> {
  // A pattern of the user's can end the front matter in the middle of a line.
  const abridged =
    !options.frontMatter && asksNoMoreThanDefaults(options.config ?? {})
      ? abridge(lines.text.split("\n"), tokens, frontMatterLines)
      : undefined;
  if (abridged === "faultless") {
    return [];
  }
  return (abridged && (await lintAbridged(abridged, options))) ?? runMarkdownlint(lines.text, options);
}

/** Whether the config has all our defaults for markdownlint's rules, and otherwise only turns such rules off. */
function asksNoMoreThanDefaults(config: Configuration): boolean {
  const ours = new Set(["$schema", "openrpc-spec", ...rules.flatMap(({ id, group }) => [id, group])]);
  // markdownlint has a group of this name too.
  ours.delete("links");
  const settings = new Map(Object.entries(config));
  const usual = new Map(Object.entries(defaults));
  return [...usual.keys(), ...settings.keys()].every((name) => {
    const setting = settings.get(name);
    const isOff = setting === false && name.toLowerCase() !== "default";
    return ours.has(name) || isOff || JSON.stringify(setting) === JSON.stringify(usual.get(name));
  });
}

/** Undefined if the result shows that it does not hold for the whole text. */
async function lintAbridged(abridged: Abridged, options: Options): Promise<LintError[] | undefined> {
  const inWhole = (line: number): number => abridged.lineNumbers[line - 1] ?? line;
  const starts = new Set<number>();
  const noteBlockStarts: Rule = {
    names: ["block-starts"],
    tags: ["abridgement"],
    description: "Notes the line on which each block of the top level starts",
    parser: "micromark",
    function({ parsers, frontMatterLines }) {
      for (const { type, startLine, startColumn } of parsers.micromark.tokens) {
        if (startColumn === 1 && !type.startsWith("undefinedReference")) {
          starts.add(inWhole(startLine + frontMatterLines.length));
        }
      }
    },
  };
  const found = await runMarkdownlint(abridged.text, { ...options, customRules: [noteBlockStarts] });
  const errors = found.map(({ lineNumber, fixInfo, ...error }) => ({
    ...error,
    lineNumber: inWhole(lineNumber),
    fixInfo: fixInfo?.lineNumber ? { ...fixInfo, lineNumber: inWhole(fixInfo.lineNumber) } : fixInfo,
  }));
  const holds =
    abridged.blockStarts.every((line) => starts.has(line)) &&
    !errors.some(({ ruleNames, lineNumber }) => abridged.styleSamples.has(`${ruleNames[0]} ${lineNumber}`));
  return holds ? errors : undefined;
}
