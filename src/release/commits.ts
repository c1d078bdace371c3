import { posix } from "node:path";
import { JobError } from "../report/job-error.js";
import { git } from "../repository/git.js";
import { type Footer, readFooters } from "./footers.js";

export interface Title {
  type: string;
  scope?: string;
  subject: string;
  /** Whether it has the `!` that declares a break. */
  isBreaking: boolean;
}

export interface Commit {
  hash: string;
  /** Undefined when the first line is not a conventional commit's. */
  title?: Title;
  declaresBreak: boolean;
  footers: Footer[];
  /** The hash, which can be short, of the commit that this one reverts. */
  reverts?: string;
  /** From the folder of `package.json`. */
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

export function parseCommit(message: string, files: string[], hash = ""): Commit {
  const lines = message.split(/\r?\n/);
  const title = parseTitle(lines[0] ?? "");
  const hasBreakFooter = lines.some((line) => /^BREAKING[ -]CHANGES?(?::|$)/.test(line));
  return {
    hash,
    title,
    declaresBreak: hasBreakFooter || title?.isBreaking === true,
    footers: readFooters(lines),
    reverts: /^This reverts commit ([0-9a-f]{7,})/m.exec(message)?.[1],
    files,
  };
}

/** The commits after a tag, oldest first, without those that touch only other folders of the repository. */
export function commitsSince(folder: string, tag: string): Commit[] {
  const format = ["--format=%x00%x00%H%n%B%x00", "--name-only", "--diff-merges=first-parent", "--no-renames"];
  const command = ["-c", "core.quotePath=false", "log", "--no-show-signature", "--no-relative"];
  const log = git(folder, [
    ...command,
    "--reverse",
    "--date-order",
    ...format,
    `refs/tags/${tag}..HEAD`,
    "--",
  ]);
  if (log === undefined) {
    throw new JobError(`Git cannot list the commits since ${tag}. A release needs git 2.31 or later.`);
  }
  const prefix = git(folder, ["rev-parse", "--show-prefix"])?.toString().trim();
  // No message and no file name can hold a NUL.
  const entries = log.toString().matchAll(/\0\0([0-9a-f]+)\n([^\0]*)\0([^\0]*)/g);
  const commits = [...entries].map(([, hash, message = "", names = ""]) => {
    const files = names.split("\n").filter(Boolean);
    return parseCommit(
      message,
      files.map((file) => posix.relative(`/${prefix}`, `/${file}`)),
      hash,
    );
  });
  return commits.filter(({ files }) => files.length === 0 || files.some((file) => !file.startsWith("../")));
}
