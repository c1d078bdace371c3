import { type ChildProcess, spawn } from "node:child_process";

export interface Exit {
  /** Undefined when the command was killed, or ran out of time. */
  status: number | undefined;
  /** The start of what it printed on standard error. */
  errorOutput: string;
}

const mostErrorOutput = 2000;
const isWindows = process.platform === "win32";

/** Runs a shell command with each `{}` replaced by the path. When it is stopped, so is all that it started. */
export function runCommand(
  template: string,
  path: string,
  seconds: number,
  signal: AbortSignal,
): Promise<Exit> {
  const command = template.replace(/'\{\}'|"\{\}"|\{\}/g, () => quoteForShell(path));
  const child = spawn(command, { shell: true, detached: !isWindows, stdio: ["ignore", "ignore", "pipe"] });
  let errorOutput = "";
  child.stderr.on("data", (chunk) => {
    errorOutput = (errorOutput + chunk).slice(0, mostErrorOutput);
  });
  const stop = (): void => kill(child);
  const timer = setTimeout(stop, seconds * 1000);
  signal.addEventListener("abort", stop);
  return new Promise<Exit>((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status) => resolve({ status: status ?? undefined, errorOutput }));
  }).finally(() => {
    clearTimeout(timer);
    signal.removeEventListener("abort", stop);
  });
}

function quoteForShell(path: string): string {
  if (/^[\w./-]+$/.test(path)) {
    return path;
  }
  return isWindows ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}

function kill(child: ChildProcess): void {
  child.stderr?.destroy();
  try {
    // A negative id names the process group, which holds the shell's children too.
    process.kill(isWindows ? Number(child.pid) : -Number(child.pid), "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}
