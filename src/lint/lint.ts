import { dirname, join, resolve } from "node:path";
import type { Finding } from "../report/finding.js";
import { readConfigComments } from "./config/comments.js";
import { Configs } from "./config/config.js";
import { withPreset } from "./config/presets.js";
import { ParsedFiles } from "./file.js";
import { projectOf } from "./project.js";
import { type RunSettings, runRules, toFindings } from "./run-rules.js";
import { findTargets, type Target } from "./targets.js";

export interface LintOptions {
  /** The folder against which names are resolved. By default, the working folder. */
  cwd?: string;
  /** Mend in place what can be mended safely, and report the rest. */
  fix?: boolean;
  /** The name of a preset, in place of the setting `lintPreset`. */
  preset?: string;
  /** Called as the work on a file starts. */
  onFile?(file: string): void;
  /** Called when `fix` has changed a file. */
  onFixed?(file: string): void;
  /** Called once for each setting in a `package.json` that is not known. */
  onWarning?(message: string): void;
}

type Job = Target & RunSettings;

/** Lints Markdown files, folders and globs; with none, the working folder. Throws a `JobError` if it cannot. */
export async function lint(paths: readonly string[] = [], options: LintOptions = {}): Promise<Finding[]> {
  const folder = resolve(options.cwd ?? ".");
  const files = new ParsedFiles(folder);
  const configs = new Configs(folder);
  const jobs = await planJobs(await findTargets(paths, folder), configs, options);
  // Every file is mended before any is judged, since a mended heading can be the target of a link.
  if (options.fix) {
    await fixAll(jobs, files, options);
  }
  const findings = [configs.unread];
  for (const job of jobs) {
    options.onFile?.(job.name);
    findings.push(await lintFile(job, files));
  }
  return findings.flat();
}

async function planJobs(
  targets: Target[],
  configs: Configs,
  { preset, onWarning }: LintOptions,
): Promise<Job[]> {
  const jobs: Job[] = [];
  const warnings = new Set<string>();
  for (const target of targets) {
    const { isIgnored, ...settings } = await configs.for(target.path);
    const project = projectOf(dirname(target.path));
    if (preset !== undefined) {
      settings.config = withPreset(settings.config, preset, "--preset");
    } else if (project?.settings.lintPreset) {
      const source = `${join(project.folder, "package.json")}: openrpcSpec.lintPreset`;
      settings.config = withPreset(settings.config, project.settings.lintPreset, source);
    }
    for (const warning of project?.settings.warnings ?? []) {
      warnings.add(warning);
    }
    if (!isIgnored) {
      jobs.push({ ...target, ...settings });
    }
  }
  for (const warning of warnings) {
    onWarning?.(warning);
  }
  return jobs;
}

async function lintFile(job: Job, files: ParsedFiles): Promise<Finding[]> {
  const file = files.open(job.name);
  if (file.spec.encodingFault) {
    return [{ ...file.spec.encodingFault, file: job.name }];
  }
  const unread = job.noInlineConfig ? [] : (await readConfigComments(file.spec)).unread;
  return [
    ...unread.map((finding) => ({ ...finding, file: job.name })),
    ...toFindings(await runRules(file, job), job.name, file, job.config),
  ];
}

async function fixAll(jobs: Job[], files: ParsedFiles, { onFile, onFixed }: LintOptions): Promise<void> {
  const { fixFile } = await import("./fix/fix-file.js");
  for (const job of jobs) {
    onFile?.(job.name);
    if (await fixFile(job.path, files, job)) {
      onFixed?.(job.name);
    }
  }
}
