import type { Configuration, ConfigurationParser } from "markdownlint";
import { isJsonObject, type Json } from "../../json/json.js";
import type { Finding } from "../../report/finding.js";
import type { Outline } from "../../spec/model.js";
import { configRule } from "./config.js";
import { parseJsonc } from "./files.js";

const configureFile = /<!--\s*markdownlint-configure-file\s(.*?)(?:-->|$)/gis;

/** Whether a text has any comment that markdownlint obeys. */
export function hasInlineConfig(text: string): boolean {
  return /<!--\s*markdownlint-/i.test(text);
}

/** The parsers that a text's `markdownlint-configure-file` comments need, and a warning for each that none reads. */
export async function readConfigComments(
  { lines }: Outline,
  name: string,
): Promise<{ parsers: ConfigurationParser[]; unread: Finding[] }> {
  const parsers: ConfigurationParser[] = [parseJsonc];
  const isUnread = ([, content = ""]: RegExpMatchArray): boolean =>
    !parsers.some((parser) => givesObject(parser, content));
  const comments = [...lines.text.matchAll(configureFile)];
  if (comments.some(isUnread)) {
    // In markdownlint-cli's order.
    const [toml, yaml] = await Promise.all([import("smol-toml"), import("yaml")]);
    parsers.push(
      (text) => toml.parse(text) as Configuration,
      (text) => yaml.parse(text, { logLevel: "error" }),
    );
  }
  const message =
    "This comment has no effect. Write an object that maps rules to settings, in JSON, YAML or TOML.";
  const unread = comments.filter(isUnread).map((comment): Finding => {
    return {
      ...lines.place(name, lines.positionAt(comment.index)),
      severity: "warning",
      rule: configRule,
      message,
    };
  });
  return { parsers, unread };
}

function givesObject(parser: ConfigurationParser, content: string): boolean {
  try {
    return isJsonObject(parser(content) as Json);
  } catch {
    return false;
  }
}
