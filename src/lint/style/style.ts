import type { Configuration, LintError, Options, Rule } from "markdownlint";
import { messageOf } from "../../report/job-error.js";
import type { Outline } from "../../spec/model.js";
import type { Switch } from "../config/switches.js";
import defaults from "../defaults.json" with { type: "json" };
import { rules } from "../rules.js";
import { type Abridged, abridge } from "./abridge.js";

async function runMarkdownlint(text: string, options: Options): Promise<LintError[]> {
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

/** The findings of markdownlint's own rules. `abridge.ts` explains the short cut. */
export async function findStyleErrors(
  { lines, tokens }: Outline,
  options: Options,
  frontMatterLines: number,
  switches: Switch[],
): Promise<LintError[]> {
  // A pattern of the user's can end the front matter in the middle of a line.
  const mayAbridge =
    !options.frontMatter && asksNoMoreThanDefaults(options.config ?? {}) && !switches.some(asksForMore);
  const abridged = mayAbridge ? abridge(lines.text.split("\n"), tokens, frontMatterLines) : undefined;
  if (abridged === "faultless") {
    return [];
  }
  return (abridged && (await lintAbridged(abridged, options))) ?? runMarkdownlint(lines.text, options);
}

/** Whether the config has all our defaults for markdownlint's rules, and otherwise only turns such rules off. */
function asksNoMoreThanDefaults(config: Configuration): boolean {
  const settings = new Map(Object.entries(config));
  const usual = new Map(Object.entries(defaults));
  return [...usual.keys(), ...settings.keys()].every((name) => {
    const setting = settings.get(name);
    const isOff = setting === false && name.toLowerCase() !== "default";
    return (
      name === "$schema" ||
      isOurName(name) ||
      isOff ||
      JSON.stringify(setting) === JSON.stringify(usual.get(name))
    );
  });
}

/** A comment can turn on a rule that our defaults have off or make milder, by its id, an alias or a group. */
function asksForMore({ action, names }: Switch): boolean {
  const isRelaxed = (name: string): boolean =>
    /^(?:md0(?:10|13|24|25|33|51|55|56|60)|single-h1|hard_tab|headings|html|line_length|links|table|whitespace)$/.test(
      name,
    ) ||
    (Object.hasOwn(defaults, name) && !isOurName(name));
  return action.startsWith("enable") && (names.length === 0 || names.some(isRelaxed));
}

/** markdownlint has a group called "links" too. */
function isOurName(name: string): boolean {
  return (
    name === "openrpc-spec" ||
    (name !== "links" && rules.some(({ id, group }) => name === id || name === group))
  );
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
  const lintWith = async (more: Options): Promise<LintError[]> =>
    (await runMarkdownlint(abridged.text, { ...options, ...more })).map(
      ({ lineNumber, fixInfo, ...error }) => ({
        ...error,
        lineNumber: inWhole(lineNumber),
        fixInfo: fixInfo?.lineNumber ? { ...fixInfo, lineNumber: inWhole(fixInfo.lineNumber) } : fixInfo,
      }),
    );
  // A comment could hide the finding that shows a mismatch, so this run ignores comments.
  const errors = await lintWith({ customRules: [noteBlockStarts], noInlineConfig: true });
  const holds =
    abridged.blockStarts.every((line) => starts.has(line)) &&
    !errors.some(({ ruleNames, lineNumber }) => abridged.styleSamples.has(`${ruleNames[0]} ${lineNumber}`));
  if (!holds) {
    return undefined;
  }
  return errors.length > 0 && /markdownlint-/i.test(abridged.text) ? lintWith({}) : errors;
}
