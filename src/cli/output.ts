import { fstatSync, writeSync } from "node:fs";
import { Option } from "commander";
import type { Finding } from "../report/finding.js";
import { type FindingFormat, formatFindings } from "../report/format.js";
import type { DescribeRule } from "../report/sarif.js";
import { printable } from "../report/terminal.js";
import { textPieces } from "../report/text.js";
import { fromRepositoryRoot } from "../repository/root.js";
import { withoutPathKeys } from "./secrets.js";

const mostPerRuleOnTerminal = 5;
const printedAtOnce = 2 ** 16;

/** Opening a standard stream on a pipe loads Node's networking, so look at the kind of file first. */
function mayBeTerminal(descriptor: number): boolean {
  return process.platform === "win32" || fstatSync(descriptor).isCharacterDevice();
}

const descriptors = { stdout: 1, stderr: 2 };

export function printsToTerminal(stream: keyof typeof descriptors = "stdout"): boolean {
  return mayBeTerminal(descriptors[stream]) && Boolean(process[stream].isTTY);
}

export function usesColour(stream: keyof typeof descriptors = "stdout"): boolean {
  return printsToTerminal(stream) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export function isClosedPipe(error: unknown): boolean {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code === "EPIPE" && syscall === "write";
}

/** Writes all of a result before it returns. */
export function print(text: string, stream: keyof typeof descriptors = "stdout"): void {
  if (printsToTerminal(stream)) {
    process[stream].write(text);
    return;
  }
  const bytes = Buffer.from(text);
  let written = 0;
  while (written < bytes.length) {
    try {
      written += writeSync(descriptors[stream], bytes, written);
    } catch (error) {
      if (isClosedPipe(error)) {
        return;
      }
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") {
        throw error;
      }
      // The pipe is full and does not block, so wait for its reader.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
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

/** `describeRule` says in a sentence what a rule demands, which SARIF shows beside its findings. */
export function printFindings(
  findings: readonly Finding[],
  format: FindingFormat,
  describeRule?: DescribeRule,
): void {
  const mostPerRule = printsToTerminal() ? mostPerRuleOnTerminal : undefined;
  const isForGithub = format === "sarif" || format === "github";
  const shown = isForGithub ? fromRepositoryRoot(findings) : findings;
  const options = { colour: usesColour(), mostPerRule, describeRule };
  let unprinted = "";
  for (const piece of format === "text"
    ? textPieces(shown, options)
    : [formatFindings(shown, format, options)]) {
    if (unprinted.length > printedAtOnce) {
      print(withoutPathKeys(unprinted));
      unprinted = "";
    }
    unprinted += piece;
  }
  print(withoutPathKeys(unprinted));
}

/** Shows one line of progress on a terminal, in place of the last. An empty text clears it. */
export function showProgress(text: string): void {
  if (printsToTerminal("stderr")) {
    process.stderr.write(`\r\u001b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  }
}
