import { parseDocument, type YAMLError } from "yaml";
import { formatSize } from "../../text/amounts.js";
import { limits, pastLimit, tooDeep } from "../limits.js";
import type { Key, Parsed, Span, SyntaxFault } from "./source-file.js";
import { type Converted, convertYaml } from "./yaml-values.js";

const causes: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "YAML allows no tab in indentation. Use spaces.",
  MULTIPLE_DOCS: "A second YAML document starts here. A file holds one.",
  BLOCK_AS_IMPLICIT_KEY:
    "YAML cannot read this as one value. Check the indentation, and put text that holds `: ` in quotes.",
};

export function parseYaml(text: string, name: string): Parsed | SyntaxFault {
  if (text.length > limits.yamlBytes) {
    throw pastLimit(name, `is YAML of more than ${formatSize(limits.yamlBytes)}`);
  }
  // The parser knows no lone CR, and its own search for repeated keys takes quadratic time.
  const options = { uniqueKeys: false, prettyErrors: false, schema: "core", resolveKnownTags: false };
  const { contents, errors } = parseDocument(text.replace(/\r(?!\n)/g, "\n"), options);
  if (errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) {
    throw tooDeep(name);
  }
  const [error] = errors;
  if (error) {
    return explain(error, text);
  }
  const result = convertYaml(contents, name);
  if ("message" in result) {
    return result;
  }
  const { top, repeatedKeys } = result;
  return { value: top.value, repeatedKeys, locate: (paths) => paths.map((path) => locate(top, path)) };
}

function explain({ code, message, pos: [start, end] }: YAMLError, text: string): SyntaxFault {
  const oddSpace = text.slice(start, end + 1).search(/[:-]\u00a0|^\u00a0/m);
  if (oddSpace !== -1) {
    const offset = text.indexOf("\u00a0", start + oddSpace);
    return {
      offset,
      message: "This is a no-break space (U+00A0), which YAML reads as text. Use a plain space.",
    };
  }
  return { offset: start, message: causes[code] ?? `This is not valid YAML: ${message}.` };
}

function locate(top: Converted, path: readonly Key[]): Span {
  let found = top;
  for (const key of path) {
    found = found.children?.get(key) ?? found;
  }
  return found.span;
}
