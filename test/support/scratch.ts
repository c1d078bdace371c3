import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(folder: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder that the caller removes; for `beforeAll`. */
export function temporaryFolder(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "openrpc-spec-")));
  writeFiles(folder, files);
  return folder;
}

/** A folder that is removed when the running test ends. */
export function scratch(files: Files = {}) {
  const folder = temporaryFolder(files);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function git(folder: string, ...args: string[]) {
  const settings = [
    "user.name=Test",
    "user.email=test@example.org",
    "commit.gpgsign=false",
    "tag.gpgsign=false",
  ];
  const flags = settings.flatMap((setting) => ["-c", setting]);
  return execFileSync("git", [...flags, ...args], { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();
}

/** Writes and commits the files, making the repository first if need be. */
export function commit(folder: string, files: Files, options: { message?: string; tag?: string } = {}) {
  git(folder, "init", "--quiet", "--initial-branch=main");
  writeFiles(folder, files);
  git(folder, "add", "--all");
  git(folder, "commit", "--quiet", "--allow-empty", "--message", options.message ?? "docs: edit the text");
  if (options.tag) {
    git(folder, "tag", options.tag);
  }
}
