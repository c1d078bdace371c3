import type { Configuration, ConfigurationParser } from "markdownlint";
import { isJsonObject, type Json } from "../../json/json.js";
import type { Finding } from "../../report/finding.js";
import type { Outline } from "../../spec/model.js";
import { configRule } from "./config.js";
import { parseJsonc } from "./files.js";

/** What a text's `markdownlint-configure-file` comments say. */
export interface ConfigComments {
  config: Configuration;
  /** Those that markdownlint needs to read the same. */
  parsers: ConfigurationParser[];
  /** A warning for each comment that has no effect. */
  unread: Finding[];
}

const configureFile = /<!--\s*markdownlint-configure-file\s(.*?)(-->|$)/gis;

export async function readConfigComments({ lines, file }: Outline): Promise<ConfigComments> {
  const read: ConfigComments = { config: {}, parsers: [parseJsonc], unread: [] };
  for (const { 1: content = "", 2: end, index } of lines.text.matchAll(configureFile)) {
    if (read.parsers.length === 1 && parseWith(read.parsers, content) === undefined) {
      read.parsers.push(...(await loadOtherParsers()));
    }
    const config = parseWith(read.parsers, content);
    if (end && isJsonObject(config)) {
      read.config = { ...read.config, ...config };
    } else {
      const message =
        "This comment has no effect. Write an object that maps rules to settings, in JSON, YAML or TOML.";
      const place = lines.place(file, lines.positionAt(index));
      read.unread.push({ ...place, severity: "warning", rule: configRule, message });
    }
  }
  return read;
}

/** In markdownlint-cli's order. */
async function loadOtherParsers(): Promise<ConfigurationParser[]> {
  const [toml, yaml] = await Promise.all([import("smol-toml"), import("yaml")]);
  return [(text) => toml.parse(text) as Configuration, (text) => yaml.parse(text, { logLevel: "error" })];
}

function parseWith([parser, ...others]: ConfigurationParser[], content: string): Json | undefined {
  try {
    return parser?.(content) as Json | undefined;
  } catch {
    return parseWith(others, content);
  }
}
