import { Option } from "commander";
import type { Finding } from "../report/finding.js";
import { type FindingFormat, formatFindings } from "../report/format.js";
import { printable } from "../report/terminal.js";

const mostPerRuleOnTerminal = 5;

export function usesColour(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** The `--format` flag. The first choice is the default. */
export function formatOption(choices: readonly string[]): Option {
  return new Option("-f, --format <format>", "how to print the result").choices(choices).default(choices[0]);
}

/** Commander's way to let a flag be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** The closing part of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  openrpc-spec ${line}`).join("\n")}`;
}

export function printFindings(findings: readonly Finding[], format: FindingFormat): void {
  const colour = usesColour(process.stdout);
  const mostPerRule = process.stdout.isTTY ? mostPerRuleOnTerminal : undefined;
  process.stdout.write(formatFindings(findings, format, { colour, mostPerRule }));
}

/** Shows one line of progress on a terminal, in place of the last. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`\r\u001b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  }
}
