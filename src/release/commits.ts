import { JobError } from "../report/job-error.js";
import { git } from "../repository/git.js";

export interface Title {
  type: string;
  scope?: string;
  subject: string;
  /** Whether it has the `!` that declares a break. */
  isBreaking: boolean;
}

export interface Commit {
  /** Undefined when the first line is not a conventional commit's. */
  title?: Title;
  declaresBreak: boolean;
  /** The text of each `Erratum:` footer. */
  errata: string[];
  files: string[];
}

export const commitTypes = [
  "feat",
  "fix",
  "perf",
  "revert",
  "docs",
  "refactor",
  "style",
  "test",
  "build",
  "ci",
  "chore",
];

export function parseTitle(line: string): Title | undefined {
  const reverted = /^Revert "(.+)"/.exec(line)?.[1];
  if (reverted) {
    return { type: "revert", subject: reverted, isBreaking: false };
  }
  const [, type, scope, mark, subject] = /^([a-z]+)(?:\(([^()]+)\))?(!)?: +(\S.*)$/i.exec(line.trim()) ?? [];
  return type && subject ? { type: type.toLowerCase(), scope, subject, isBreaking: mark === "!" } : undefined;
}

export function parseCommit(message: string, files: string[]): Commit {
  const [firstLine = "", ...body] = message.split(/\r?\n/);
  const title = parseTitle(firstLine);
  const hasFooter = body.some((line) => /^BREAKING[ -]CHANGES?(?::|$)/.test(line));
  const errata = body.flatMap((line) => /^Erratum:(.*)/i.exec(line)?.[1] ?? []);
  return { title, declaresBreak: hasFooter || title?.isBreaking === true, errata, files };
}

/** The commits after a tag, oldest first. */
export function commitsSince(folder: string, tag: string): Commit[] {
  const format = ["--format=%x00%x00%H%n%B%x00", "--name-only", "--diff-merges=first-parent", "--no-renames"];
  const range = `refs/tags/${tag}..HEAD`;
  const log = git(folder, [
    "-c",
    "core.quotePath=false",
    "log",
    "--no-show-signature",
    "--reverse",
    "--date-order",
    ...format,
    range,
    "--",
  ]);
  if (log === undefined) {
    throw new JobError(`Git cannot list the commits since ${tag}. A release needs git 2.31 or later.`);
  }
  // No message and no file name can hold a NUL.
  const entries = log.toString().matchAll(/\0\0[0-9a-f]+\n([^\0]*)\0([^\0]*)/g);
  return [...entries].map(([, message = "", files = ""]) =>
    parseCommit(message, files.split("\n").filter(Boolean)),
  );
}
