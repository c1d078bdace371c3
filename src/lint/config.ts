import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import type { Configuration } from "markdownlint";
import { isJsonObject } from "../json/json.js";
import { JobError, messageOf } from "../report/job-error.js";
import { isFile } from "../repository/paths.js";
import { readUserFile } from "../repository/read-file.js";
import { decodeText } from "../text/decode.js";
import { Lines } from "../text/lines.js";
import defaults from "./defaults.json" with { type: "json" };

/** In markdownlint-cli's order: the first that exists is laid over `.markdownlintrc`. */
const configNames = [".markdownlint.jsonc", ".markdownlint.json", ".markdownlint.yaml", ".markdownlint.yml"];
const maxConfigBytes = 2 ** 20;

/** The config nearest to a file, or else to the working folder, laid over our defaults. */
export async function configFor(path: string, workingFolder: string): Promise<Configuration> {
  const files = nearestConfigFiles(dirname(path)) ?? nearestConfigFiles(workingFolder) ?? [];
  const config: Configuration = Object.assign(
    {},
    ...(await Promise.all(files.map((file) => readConfig(file)))),
  );
  // A config that sets `default` has said what becomes of every rule.
  return "default" in config ? config : overlay(defaults as Configuration, config);
}

export function readSettingsText(file: string): string {
  return decodeText(readUserFile(file, maxConfigBytes)).text;
}

export function parseJsonc(text: string): Configuration {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const { line, column } = new Lines(text).positionAt(errors[0].offset);
    throw new Error(`${printParseErrorCode(errors[0].error)} at line ${line}, column ${column}`);
  }
  return value;
}

function nearestConfigFiles(folder: string): string[] | undefined {
  const project = configNames.map((name) => join(folder, name)).filter(isFile);
  const files = [...[join(folder, ".markdownlintrc")].filter(isFile), ...project.slice(0, 1)];
  if (files.length > 0) {
    return files;
  }
  return folder === dirname(folder) ? undefined : nearestConfigFiles(dirname(folder));
}

/** A rule has several names and the last one counts, so each key of `upper` has to come after all of `lower`. */
function overlay(lower: Configuration, upper: Configuration): Configuration {
  const kept = Object.entries(lower).filter(([key]) => !(key in upper));
  return { ...Object.fromEntries(kept), ...upper };
}

async function readConfig(file: string, extendedBy: string[] = []): Promise<Configuration> {
  if (extendedBy.includes(file)) {
    throw new JobError(`The config ${file} extends itself: ${[...extendedBy, file].join(" → ")}.`);
  }
  const { extends: base, ...config } = await parseConfig(file);
  if (typeof base !== "string") {
    return config;
  }
  return overlay(await readConfig(locateBase(base, file), [...extendedBy, file]), config);
}

async function parseConfig(file: string): Promise<Configuration> {
  const text = readSettingsText(file);
  const isJson = /\.jsonc?$/.test(file) || (!/\.ya?ml$/.test(file) && /^\s*[{/]/.test(text));
  try {
    const config = (isJson ? parseJsonc(text) : (await import("yaml")).parse(text)) ?? {};
    if (!isJsonObject(config)) {
      throw new Error("it has to be a JSON or YAML object that maps rules to settings");
    }
    return config as Configuration;
  } catch (error) {
    throw new JobError(`Cannot read the config ${file}: ${messageOf(error).split("\n")[0]}`);
  }
}

function locateBase(base: string, file: string): string {
  const beside = resolve(dirname(file), base);
  try {
    return isFile(beside) ? beside : createRequire(file).resolve(base);
  } catch {
    throw new JobError(`The config ${file} extends "${base}", which is neither a file nor in a package.`);
  }
}
