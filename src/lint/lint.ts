import { resolve } from "node:path";
import type { Finding } from "../report/finding.js";
import { configFor } from "./config.js";
import { ParsedFiles } from "./file.js";
import type { RunSettings } from "./run-rules.js";
import { findTargets, type Target } from "./targets.js";

export interface LintOptions {
  /** The folder against which names are resolved. By default, the working folder. */
  cwd?: string;
  /** Mend in place what can be mended safely, and report the rest. */
  fix?: boolean;
  /** Called as the work on a file starts. */
  onFile?(file: string): void;
  /** Called when `fix` has changed a file. */
  onFixed?(file: string): void;
}

type Job = Target & RunSettings;

/** Lints Markdown files and folders; with none, the working folder. Throws a `JobError` if it cannot. */
export async function lint(paths: readonly string[] = [], options: LintOptions = {}): Promise<Finding[]> {
  // markdownlint is slow to load, and most users of this package never lint.
  const { runRules, toFindings } = await import("./run-rules.js");
  const folder = resolve(options.cwd ?? ".");
  const files = new ParsedFiles(folder);
  const jobs: Job[] = [];
  for (const target of findTargets(paths.length > 0 ? paths : ["."], folder)) {
    jobs.push({ ...target, config: await configFor(target.path, folder) });
  }
  // Every file is mended before any is judged, since a mended heading can be the target of a link.
  if (options.fix) {
    await fixAll(jobs, files, options);
  }
  return jobs.flatMap((job) => {
    options.onFile?.(job.name);
    const file = files.open(job.name);
    const undecodable = file.spec.encodingFault;
    return undecodable
      ? [{ ...undecodable, file: job.name }]
      : toFindings(runRules(file, job), job.name, file, job.config);
  });
}

async function fixAll(jobs: Job[], files: ParsedFiles, { onFile, onFixed }: LintOptions): Promise<void> {
  const { fixFile } = await import("./fix/fix-file.js");
  for (const job of jobs) {
    onFile?.(job.name);
    if (fixFile(job.path, files, job)) {
      onFixed?.(job.name);
    }
  }
}
