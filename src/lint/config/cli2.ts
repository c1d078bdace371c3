import { dirname, join } from "node:path";
import type { Configuration } from "markdownlint";
import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { JobError, messageOf } from "../../report/job-error.js";
import { isFile, routeTo } from "../../repository/paths.js";
import { parseConfigFile, readSettingsText, withBases } from "./files.js";

/** What `lint` takes from the options of markdownlint-cli2, which the extension for VS Code reads too. */
export interface Cli2Options {
  file: string;
  config?: Configuration;
  ignores: string[];
  frontMatter?: RegExp;
  noInlineConfig?: boolean;
}

/** Reports something in a config file that has no effect. `key` is the name under which it is written. */
export type ReportUnread = (file: string, message: string, key?: string) => void;

const readKeys = ["config", "ignores", "frontMatter", "noInlineConfig"];
/** These change no finding. What git ignores is skipped in any case. */
const harmlessKeys = ["$schema", "gitignore", "noBanner", "noProgress", "showFound"];
const insteads: Record<string, string> = {
  fix: "Pass --fix.",
  globs: "Name the files on the command line.",
  outputFormatters: "Pass --format.",
  customRules: "Run markdownlint-cli2 for rules of your own.",
};

export async function readCli2Options(
  folder: string,
  report: ReportUnread,
): Promise<Cli2Options | undefined> {
  const found = await findOptions(folder);
  if (!found) {
    return undefined;
  }
  const { file, options } = found;
  const { config, ignores = [], frontMatter, noInlineConfig } = options;
  for (const [key, value] of Object.entries(options)) {
    if (!readKeys.includes(key) && !harmlessKeys.includes(key) && asksForSomething(key, value)) {
      const instead = Object.hasOwn(insteads, key) ? insteads[key] : `It reads ${readKeys.join(", ")}.`;
      report(file, `lint does not read "${key}". ${instead}`, key);
    }
  }
  if (config !== undefined && !isJsonObject(config)) {
    throw new JobError(`Cannot read the config ${file}: "config" has to map rules to settings.`);
  }
  if (!Array.isArray(ignores) || !ignores.every((glob) => typeof glob === "string")) {
    throw new JobError(`Cannot read the config ${file}: "ignores" has to be a list of globs.`);
  }
  for (const glob of ignores.filter((written) => written.startsWith("!"))) {
    report(file, `lint does not read the exception "${glob}". Narrow the other globs.`, "ignores");
  }
  return {
    file,
    config: config && (await withBases(config as Configuration, file)),
    ignores,
    frontMatter: typeof frontMatter === "string" ? compileFrontMatter(frontMatter, file) : undefined,
    noInlineConfig: typeof noInlineConfig === "boolean" ? noInlineConfig : undefined,
  };
}

/** Whether the `ignores` of the options take in a file. */
export async function isIgnoredBy({ file, ignores }: Cli2Options, path: string): Promise<boolean> {
  if (ignores.length === 0) {
    return false;
  }
  const { escapePath, globSync } = await import("tinyglobby");
  const cwd = dirname(file);
  const itself = escapePath(routeTo(cwd, path));
  const isFound = (ignore: string[]): boolean => globSync(itself, { cwd, ignore, dot: true }).length > 0;
  return !isFound(ignores) && isFound([]);
}

async function findOptions(folder: string): Promise<{ file: string; options: JsonObject } | undefined> {
  const file = ["jsonc", "yaml"].map((type) => join(folder, `.markdownlint-cli2.${type}`)).find(isFile);
  if (file) {
    return { file, options: (await parseConfigFile(file)) as JsonObject };
  }
  const manifest = join(folder, "package.json");
  if (!isFile(manifest) || !readSettingsText(manifest).includes('"markdownlint-cli2"')) {
    return undefined;
  }
  const options = ((await parseConfigFile(manifest)) as JsonObject)["markdownlint-cli2"];
  return isJsonObject(options) ? { file: manifest, options } : undefined;
}

/** An empty list asks for nothing, and nor does one that names only our own rules. */
function asksForSomething(key: string, value: Json): boolean {
  const isOurs = (item: Json): boolean =>
    key === "customRules" && /openrpc-spec.*markdownlint/.test(`${item}`);
  return Array.isArray(value) ? !value.every(isOurs) : !(key === "fix" && value === false);
}

function compileFrontMatter(pattern: string, file: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch (error) {
    throw new JobError(`Cannot read "frontMatter" in the config ${file}: ${messageOf(error)}`);
  }
}
