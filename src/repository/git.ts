import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

const maxOutputBytes = 2 ** 30;

/** Git's output, or undefined when git is missing or fails. No shell is involved. */
export function git(folder: string, args: readonly string[], input?: string): Buffer | undefined {
  if (!existsSync(folder) || !mayBeInRepository(realpathSync(folder))) {
    return undefined;
  }
  // Slow to load, and not needed outside a repository.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const result = spawnSync("git", args, {
    cwd: folder,
    input,
    maxBuffer: maxOutputBytes,
    // A partial clone would otherwise fetch missing files from the network.
    env: { ...process.env, GIT_NO_LAZY_FETCH: "1", GIT_TERMINAL_PROMPT: "0" },
  });
  return result.status === 0 ? result.stdout : undefined;
}

/** Looking is far cheaper than starting git to ask. A bare repository has `HEAD` at its top. */
function mayBeInRepository(folder: string): boolean {
  if (process.env.GIT_DIR || existsSync(join(folder, ".git")) || existsSync(join(folder, "HEAD"))) {
    return true;
  }
  return folder !== dirname(folder) && mayBeInRepository(dirname(folder));
}

/**
 * The bytes of each `<revision>:<path>`, or undefined where it names no file. A path that starts with `./`
 * is relative to `folder`. One process reads them all.
 */
export function readGitFiles(folder: string, names: readonly string[]): (Buffer | undefined)[] {
  const request = names.map((name) => `${name.replace(/[\r\n]/g, " ")}\n`).join("");
  const output = names.length > 0 ? git(folder, ["cat-file", "--batch"], request) : undefined;
  let offset = 0;
  return names.map(() => {
    if (output === undefined) {
      return undefined;
    }
    const headerEnd = output.indexOf("\n", offset);
    const header = /^[0-9a-f]+ (\w+) (\d+)$/.exec(output.toString("utf8", offset, headerEnd));
    const start = headerEnd + 1;
    const size = Number(header?.[2] ?? 0);
    offset = header ? start + size + 1 : start;
    return header?.[1] === "blob" ? output.subarray(start, start + size) : undefined;
  });
}

/** The name of the branch that makes the ordinary releases. */
export function mainBranch(folder: string): string {
  const ask = (...args: string[]): string => git(folder, args)?.toString().trim() ?? "";
  const onRemote = ask("symbolic-ref", "--short", "refs/remotes/origin/HEAD").replace(/^origin\//, "");
  const exists = (name: string): boolean =>
    ask("for-each-ref", `refs/heads/${name}`, `refs/remotes/*/${name}`) !== "";
  // In a repository with a single branch, or with no commit yet, that branch is the main one.
  const isOnlyBranch = !ask("for-each-ref", "refs/heads").includes("\n") && onRemote === "";
  return (
    ["main", "master"].find(exists) ?? ((isOnlyBranch ? ask("branch", "--show-current") : onRemote) || "main")
  );
}

/** False for the address of a remote that is a folder on this machine. */
export function isHosted(remote: string): boolean {
  return /^(?!file:)[^/\\]{2,}:/.test(remote);
}
