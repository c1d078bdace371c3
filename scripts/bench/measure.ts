import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";

/** Two commands that are timed against each other. Each is a list of arguments to Node.js. */
export interface Race {
  name: string;
  first: string[];
  second: string[];
  /** The most that the first's time over the second's should be. */
  target: number;
}

export interface RaceResult {
  seconds: number[];
  ratio: number;
  megabytes: number[];
}

export function ours(...args: string[]): string[] {
  return [packagePath("bin/openrpc-spec.js"), ...args];
}

export function median(numbers: number[]): number {
  return numbers.toSorted((left, right) => left - right)[Math.floor(numbers.length / 2)] ?? Number.NaN;
}

/** Alternates the two, so that a change in the machine's load falls on both. */
export function runRace({ first, second }: Race, pairs: number, scratch: string): RaceResult {
  // These runs also warm the file cache.
  const megabytes = [first, second].map((args) => peakMegabytes(args, scratch));
  const times = Array.from({ length: pairs }, () => [time(first, scratch), time(second, scratch)] as const);
  return {
    seconds: [median(times.map(([left]) => left)), median(times.map(([, right]) => right))],
    ratio: median(times.map(([left, right]) => left / right)),
    megabytes,
  };
}

/** The floor under every time: what Node.js takes to start and stop. */
export function emptyScriptSeconds(runs: number, scratch: string): number {
  const script = join(scratch, "empty.cjs");
  writeFileSync(script, "");
  return median(Array.from({ length: runs }, () => time([script], scratch)));
}

function time(args: string[], cwd: string): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, maxBuffer: 2 ** 30, encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  // Exit 1 is a verdict on the input. A command that gave up or crashed would only look fast.
  if ((status !== 0 && status !== 1) || /^\s+at .*:\d+:\d+\)?$/m.test(stderr)) {
    throw new Error(`node ${args.join(" ")} failed:\n${stderr}`);
  }
  return seconds;
}

function peakMegabytes(args: string[], scratch: string): number {
  const [probe, report] = [join(scratch, "probe.cjs"), join(scratch, "peak")];
  const write = `require("fs").writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on("exit", () => ${write});`);
  time(["--require", probe, ...args], scratch);
  return Math.round(Number(readFileSync(report, "utf8")) / 1024);
}
