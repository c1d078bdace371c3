import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { JobError } from "../report/job-error.js";

const mostErrorOutput = 2000;
const isWindows = process.platform === "win32";
/** The statuses with which a shell says that it could not start the command. */
const notRunStatuses = [126, 127, 9009];
/** What cmd.exe runs by itself, and a command can well start with. */
const windowsBuiltIns = /^(call|cd|chdir|copy|dir|echo|exit|for|if|pushd|set|start|type)$/i;

/** Replaces each placeholder, with or without quotes around it, by its path. */
export function fillIn(template: string, paths: ReadonlyMap<string, string>): string {
  return template.replace(/(['"]?)(\{\w*\})\1/g, (written, _quote, placeholder) => {
    const path = paths.get(placeholder);
    return path === undefined ? written : quoteForShell(path);
  });
}

/**
 * Runs a shell command, and gives its exit status, or undefined when it was killed or ran out of time. When it
 * is stopped, so is all that it started. Rejects when the shell cannot start it.
 */
export async function runCommand(
  command: string,
  seconds: number,
  signal: AbortSignal,
): Promise<number | undefined> {
  const child = spawn(command, { shell: true, detached: !isWindows, stdio: ["ignore", "ignore", "pipe"] });
  let errorOutput = "";
  let isStopped = false;
  child.stderr.on("data", (chunk) => {
    errorOutput = (errorOutput + chunk).slice(0, mostErrorOutput);
  });
  function stop(): void {
    isStopped = true;
    kill(child);
  }
  const timer = setTimeout(stop, seconds * 1000);
  signal.addEventListener("abort", stop);
  const status = await new Promise<number | null>((resolve, reject) => {
    child.on("error", reject);
    child.on("close", resolve);
  }).finally(() => {
    clearTimeout(timer);
    signal.removeEventListener("abort", stop);
  });
  // A process that is killed on Windows has a status too.
  if (status === null || (isWindows && isStopped)) {
    return undefined;
  }
  if (
    notRunStatuses.includes(status) ||
    (isWindows && status === 1 && isMissingOnWindows(command, process.env))
  ) {
    throw new JobError(`The command could not be run: ${errorOutput.trim() || `exit status ${status}`}`);
  }
  return status;
}

/**
 * For a program that it cannot find, cmd.exe mostly exits with 1, as a validator that refuses does. Its message
 * is in the user's language, so the only way to tell is to look for the program as it would.
 */
export function isMissingOnWindows(
  command: string,
  { PATH = "", PATHEXT = ".COM;.EXE;.BAT;.CMD" }: NodeJS.ProcessEnv,
): boolean {
  const [, quoted, bare] = /^[\s@(]*(?:"([^"]+)"|([^\s"&|<>]+))/.exec(command) ?? [];
  const program = quoted ?? bare;
  if (program === undefined || program.includes("%") || windowsBuiltIns.test(program)) {
    return false;
  }
  const folders = [".", ...PATH.replaceAll('"', "").split(";")];
  const names = ["", ...PATHEXT.split(";")].map((extension) => program + extension);
  return !folders.some((folder) => names.some((name) => existsSync(resolve(folder, name))));
}

function quoteForShell(path: string): string {
  if (/^[\w./-]+$/.test(path)) {
    return path;
  }
  return isWindows ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}

function kill(child: ChildProcess): void {
  child.stderr?.destroy();
  if (isWindows) {
    spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
    return;
  }
  try {
    // A negative id names the process group, which holds the shell's children too.
    process.kill(-Number(child.pid), "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}
