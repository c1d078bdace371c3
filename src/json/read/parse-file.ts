import { JobError, messageOf } from "../../report/job-error.js";
import { formatCount, formatSize } from "../../text/amounts.js";
import { decodeText } from "../../text/decode.js";
import { Lines } from "../../text/lines.js";
import { stringifyJson } from "../exact-json.js";
import { limits, pastLimit } from "../limits.js";
import { parseJson } from "./json.js";
import type { Parsed, SourceFile, SyntaxFault } from "./source-file.js";

/** Text, the bytes of a file, or a parsed value. */
export type Content = string | Uint8Array | object;

const unparsed: Parsed = { value: null, repeatedKeys: [], locate: () => [] };

/** Never throws for a fault in the file, only for one that is past a limit. */
export async function parseFile(content: Content, name: string, url: string): Promise<SourceFile> {
  const written =
    typeof content === "string" || content instanceof Uint8Array ? content : write(content, name);
  if (written.length > limits.bytes) {
    throw pastLimit(name, `is larger than ${formatSize(limits.bytes)}`);
  }
  const { text, fault } =
    typeof written === "string" ? { text: written.replace(/^\ufeff+/, "") } : decodeText(written);
  if (fault) {
    return { ...unparsed, name, url, text, notation: "json", fault };
  }
  const { notation, result } = await parseText(text, name);
  if ("message" in result) {
    const position = new Lines(text).positionAt(result.offset);
    return { ...unparsed, name, url, text, notation, fault: { ...position, message: result.message } };
  }
  return { ...result, name, url, text, notation };
}

/** A parsed value goes through text too, which gives it positions and holds it to the same limits. */
function write(value: object, name: string): string {
  let size = 0;
  const measure = (): void => {
    size += 1;
    if (size > limits.values) {
      throw new Error(`it has more than ${formatCount(limits.values)} values, which is the limit`);
    }
  };
  try {
    return stringifyJson(value, 2, measure);
  } catch (error) {
    throw new JobError(`Cannot read ${name} as JSON: ${messageOf(error).split("\n")[0]}.`);
  }
}

async function parseText(
  text: string,
  name: string,
): Promise<{ notation: SourceFile["notation"]; result: Parsed | SyntaxFault }> {
  if (!/\S/.test(text)) {
    return { notation: "json", result: { offset: 0, message: "The file is empty." } };
  }
  const fence = /^\s*```/.exec(text);
  if (fence) {
    const message = "This is a Markdown code fence. Remove it, and the one at the end.";
    return { notation: "json", result: { offset: fence[0].length - 3, message } };
  }
  if (!opensLikeYaml(text)) {
    const result = await parseJson(text, name);
    if (!("message" in result && /\.ya?ml$/i.test(name))) {
      return { notation: "json", result };
    }
  }
  const { parseYaml } = await import("./yaml.js");
  return { notation: "yaml", result: parseYaml(text, name) };
}

/** Standard input has no name, so the first line that is no comment decides. */
function opensLikeYaml(text: string): boolean {
  const firstLine = /^[ \t]*([^\s#].{0,1100})/m.exec(text)?.[1] ?? "";
  const isMarked = /^(---|%YAML|%TAG|\? |[&!]\S+(\s|$))/.test(firstLine);
  const hasPlainKey = /^([^\s"{[/]+|'([^']|'')*')[ \t]*:(\s|$)/.test(firstLine);
  // With a comma at its end, the line is more likely to be JSON that has lost its opening brace.
  const hasQuotedKey = /^"([^"\\]|\\.)*"[ \t]*:(\s|$)/.test(firstLine) && !/["\d}\]],\s*$/.test(firstLine);
  return isMarked || hasPlainKey || hasQuotedKey;
}
