import { dirname, resolve } from "node:path";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import type { Configuration } from "markdownlint";
import { isJsonObject, type Json } from "../../json/json.js";
import { JobError, messageOf } from "../../report/job-error.js";
import { isFile } from "../../repository/paths.js";
import { readUserFile } from "../../repository/read-file.js";
import { decodeText } from "../../text/decode.js";
import { Lines } from "../../text/lines.js";

const maxConfigBytes = 2 ** 20;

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

/** A rule has several names and the last one counts, so each key of `upper` has to come after all of `lower`. */
export function overlay(lower: Configuration, upper: Configuration): Configuration {
  const kept = Object.entries(lower).filter(([key]) => !(key in upper));
  return { ...Object.fromEntries(kept), ...upper };
}

/** A config that was read from `file`, laid over whatever it extends. */
export async function withBases(
  { extends: base, ...config }: Configuration,
  file: string,
  extendedBy: string[] = [],
): Promise<Configuration> {
  if (typeof base !== "string") {
    return config;
  }
  const chain = [...extendedBy, file];
  const baseFile = locateBase(base, file);
  if (chain.includes(baseFile)) {
    throw new JobError(`The config ${baseFile} extends itself: ${[...chain, baseFile].join(" → ")}.`);
  }
  return overlay(await withBases(await parseConfigFile(baseFile), baseFile, chain), config);
}

export async function parseConfigFile(file: string): Promise<Configuration> {
  const text = readSettingsText(file);
  const parseText = await parserFor(file, text);
  try {
    const config = parseText(text) ?? {};
    if (!isJsonObject(config)) {
      throw new Error("it has to be a JSON or YAML object that maps rules to settings");
    }
    return config as Configuration;
  } catch (error) {
    throw new JobError(`Cannot read the config ${file}: ${messageOf(error).split("\n")[0]}`);
  }
}

async function parserFor(file: string, text: string): Promise<(text: string) => Json> {
  if (file.endsWith(".toml")) {
    return (await import("smol-toml")).parse as (text: string) => Json;
  }
  const isJson = /\.jsonc?$/.test(file) || (!/\.ya?ml$/.test(file) && /^\s*[{/]/.test(text));
  return isJson ? (parseJsonc as (text: string) => Json) : (await import("yaml")).parse;
}

function locateBase(base: string, file: string): string {
  // Slow to load, and most runs have no use for it.
  const { createRequire } = process.getBuiltinModule("node:module");
  const beside = resolve(dirname(file), base);
  try {
    return isFile(beside) ? beside : createRequire(file).resolve(base);
  } catch {
    throw new JobError(`The config ${file} extends "${base}", which is neither a file nor in a package.`);
  }
}
