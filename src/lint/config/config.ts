import { basename, dirname, join } from "node:path";
import type { Configuration } from "markdownlint";
import type { Finding } from "../../report/finding.js";
import { isFile, isWithin, routeTo } from "../../repository/paths.js";
import { lazy } from "../../spec/lazy.js";
import { Lines } from "../../text/lines.js";
import defaults from "../defaults.json" with { type: "json" };
import { type Cli2Options, isIgnoredBy, type ReportUnread, readCli2Options } from "./cli2.js";
import { overlay, parseConfigFile, readSettingsText, withBases } from "./files.js";

/** What the config files say about one Markdown file. */
export interface FileConfig extends Pick<Cli2Options, "frontMatter" | "noInlineConfig"> {
  config: Configuration;
  isIgnored: boolean;
}

interface FolderConfig {
  /** Only the nearest is read, so a fault in one further up does no harm. */
  readConfig?(): Promise<Configuration>;
  cli2?: Cli2Options;
}

/** The rule of a finding about a config, or about a comment that holds one. */
export const configRule = "config-unread";

/** In markdownlint-cli's order: the first that exists is laid over `.markdownlintrc`. */
const configNames = [".markdownlint.jsonc", ".markdownlint.json", ".markdownlint.yaml", ".markdownlint.yml"];
const scriptNames = [
  ".markdownlint.cjs",
  ".markdownlint.mjs",
  ".markdownlint-cli2.cjs",
  ".markdownlint-cli2.mjs",
];
/** Easy to write, but no markdownlint tool looks for them. */
const mistakenNames = [".markdownlint-cli2.json", ".markdownlint-cli2.yml", ".markdownlint.toml"];

/** Finds and reads the configs of a run, each once. */
export class Configs {
  /** A warning for each part of them that has no effect. */
  readonly unread: Finding[] = [];
  private readonly chains = new Map<string, FolderConfig[]>();

  constructor(private readonly workingFolder: string) {}

  /** The config nearest to a file, or else to the working folder, laid over our defaults. */
  async for(path: string): Promise<FileConfig> {
    const own = await this.chainFrom(dirname(path));
    const chain = own.length > 0 ? own : await this.chainFrom(this.workingFolder);
    const options = chain.flatMap(({ cli2 }) => cli2 ?? []);
    // As in markdownlint-cli2, its options add up from folder to folder, and a config file stands alone.
    const nearest = chain.find(({ readConfig, cli2 }) => readConfig ?? cli2?.config);
    const config: Configuration =
      (await nearest?.readConfig?.()) ??
      options.reduceRight((lower, upper) => overlay(lower, upper.config ?? {}), {});
    const above = options.filter(({ file }) => isWithin(dirname(file), path));
    return {
      // A config that sets `default` has said what becomes of every rule.
      config: Object.hasOwn(config, "default") ? config : overlay(defaults as Configuration, config),
      frontMatter: options.find(({ frontMatter }) => frontMatter)?.frontMatter,
      noInlineConfig: options.find(({ noInlineConfig }) => noInlineConfig !== undefined)?.noInlineConfig,
      isIgnored: (await Promise.all(above.map((cli2) => isIgnoredBy(cli2, path)))).includes(true),
    };
  }

  /** The configs of a folder and of those above it, nearest first. */
  private async chainFrom(folder: string): Promise<FolderConfig[]> {
    let chain = this.chains.get(folder);
    if (!chain) {
      const here = await this.readFolder(folder);
      const above = folder === dirname(folder) ? [] : await this.chainFrom(dirname(folder));
      chain = here.readConfig || here.cli2 ? [here, ...above] : above;
      this.chains.set(folder, chain);
    }
    return chain;
  }

  private async readFolder(folder: string): Promise<FolderConfig> {
    const existing = (names: string[]): string[] => names.map((name) => join(folder, name)).filter(isFile);
    for (const file of existing(scriptNames)) {
      this.report(file, "lint runs no script, so this config has no effect. Write it as JSON or YAML.");
    }
    for (const file of existing(mistakenNames)) {
      this.report(file, "A config of this name is not read. Use the ending .jsonc or .yaml.");
    }
    const files = [...existing([".markdownlintrc"]), ...existing(configNames).slice(0, 1)];
    const cli2 = await readCli2Options(folder, this.report);
    if (cli2?.config && files[0]) {
      const message = `"config" has no effect, since ${basename(files[0])} takes its place. Keep one of the two.`;
      this.report(cli2.file, message, "config");
    }
    return { readConfig: files.length > 0 ? lazy(() => readConfigFiles(files)) : undefined, cli2 };
  }

  private readonly report: ReportUnread = (file, message, key) => {
    const lines = new Lines(readSettingsText(file));
    const offsets = [`"${key}"`, `${key}:`].map((written) => (key ? lines.text.indexOf(written) : 0));
    const position = lines.positionAt(offsets.find((offset) => offset >= 0) ?? 0);
    const place = lines.place(routeTo(this.workingFolder, file), position);
    this.unread.push({ ...place, severity: "warning", rule: configRule, message });
  };
}

async function readConfigFiles(files: string[]): Promise<Configuration> {
  const configs = files.map(async (file) => withBases(await parseConfigFile(file), file));
  return Object.assign({}, ...(await Promise.all(configs)));
}
