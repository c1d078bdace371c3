import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { formatCount } from "../../text/amounts.js";
import { isContainer, isJsonObject, type Json } from "../json.js";
import { limits, pastLimit, tooDeep } from "../limits.js";
import { type JsonNumber, parseNumber } from "../numbers.js";
import type { Key, RepeatedKey, Span, SyntaxFault } from "./source-file.js";

export interface Converted {
  value: Json;
  span: Span;
  children?: Map<Key, Converted>;
  /** The values and the levels that it would have with its aliases written out. */
  size: number;
  height: number;
}

interface Conversion {
  name: string;
  path: Key[];
  /** An anchor whose value is still being read has no entry, so an alias cannot make a cycle. */
  anchors: Map<string, Converted>;
  aliasedValues: number;
  repeatedKeys: RepeatedKey[];
  fault?: SyntaxFault;
}

/** Turns YAML's tree into JSON values. An alias shares its anchor's value, so nothing is copied. */
export function convertYaml(
  contents: ParsedNode | null,
  name: string,
): { top: Converted; repeatedKeys: RepeatedKey[] } | SyntaxFault {
  const state: Conversion = { name, path: [], anchors: new Map(), aliasedValues: 0, repeatedKeys: [] };
  const top = convert(contents, undefined, state);
  return state.fault ?? { top, repeatedKeys: state.repeatedKeys };
}

function convert(node: ParsedNode | null, keyStart: number | undefined, state: Conversion): Converted {
  if (state.path.length > limits.nesting) {
    throw tooDeep(state.name);
  }
  const start = node?.range[0] ?? 0;
  const key = keyStart ?? start;
  // A block has no bracket to point at, and an empty value no text, so their key stands for them.
  const hasOwnPlace = isScalar(node) ? node.source !== "" || node.value !== null : isAlias(node);
  const span = { key, value: hasOwnPlace ? start : key };
  if (isAlias(node)) {
    return { ...followAlias(node, start, state), span };
  }
  state.anchors.delete(node?.anchor ?? "");
  const converted = { ...convertContent(node, state), span };
  if (node?.anchor) {
    state.anchors.set(node.anchor, converted);
  }
  return converted;
}

type Content = Omit<Converted, "span">;

const nothing: Content = { value: null, size: 1, height: 0 };

function convertContent(node: ParsedNode | null, state: Conversion): Content {
  if (isMap(node)) {
    const members = convertMembers(node, state);
    return collection(Object.fromEntries([...members].map(([key, { value }]) => [key, value])), members);
  }
  if (isSeq(node)) {
    const items = node.items.map((item, index) => convertAt(index, item, undefined, state));
    const values = items.map(({ value }) => value);
    return collection(values, new Map(items.entries()));
  }
  return isScalar(node) ? convertScalar(node, state) : nothing;
}

function convertAt(
  key: Key,
  node: ParsedNode | null,
  start: number | undefined,
  state: Conversion,
): Converted {
  state.path.push(key);
  const converted = convert(node, start, state);
  state.path.pop();
  return converted;
}

function collection(value: Json, children: Map<Key, Converted>): Content {
  const content = { value, children, size: 1, height: 1 };
  for (const { size, height } of children.values()) {
    content.size += size;
    content.height = Math.max(content.height, height + 1);
  }
  return content;
}

function convertScalar({ value, source, range, tag }: Scalar.Parsed, state: Conversion): Content {
  // The parser takes `!!float 5` for text, as it has no fraction.
  if (tag === "tag:yaml.org,2002:float" && /^[-+]?\d+$/.test(source)) {
    return { ...nothing, value: parseNumber(source) };
  }
  if (typeof value === "number" && /^[-+]?\.(inf|nan)$/i.test(source)) {
    state.fault ??= { offset: range[0], message: `JSON has no number \`${source}\`.` };
  }
  return { ...nothing, value: typeof value === "number" ? readNumber(source, value) : (value as Json) };
}

function readNumber(source: string, nearest: number): JsonNumber {
  if (/^0(x[\da-fA-F]+|o[0-7]+)$/.test(source)) {
    return parseNumber(BigInt(source).toString());
  }
  return /^[-+]?\.?\d/.test(source) ? parseNumber(source) : nearest;
}

function convertMembers(map: YAMLMap.Parsed, state: Conversion): Map<Key, Converted> {
  const members = new Map<Key, Converted>();
  const seen = new Map<string, number>();
  for (const pair of map.items) {
    const start = pair.key?.range[0] ?? map.range[0];
    const key = keyOf(pair.key, start, state);
    const member = convertAt(key, pair.value, start, state);
    if (key === "<<" && isScalar(pair.key) && pair.key.type === "PLAIN") {
      merge(member, members, state);
      continue;
    }
    const first = seen.get(key);
    if (first === undefined) {
      seen.set(key, start);
    } else {
      state.repeatedKeys.push({ path: [...state.path, key], first, repeat: start });
    }
    members.set(key, member);
  }
  return members;
}

/** A key is taken as written, so `1.0` stays "1.0". */
function keyOf(node: ParsedNode | null, offset: number, state: Conversion): string {
  const { value } = convert(node, undefined, state);
  if (isContainer(value)) {
    const message =
      "A key has to be plain text. If this is text that starts with `{` or `[`, put it in quotes.";
    state.fault ??= { offset, message };
    return "";
  }
  return isScalar(node) ? node.source : String(value);
}

/** YAML's merge key: the members of the given maps, unless the map has its own. */
function merge(merged: Converted, members: Map<Key, Converted>, state: Conversion): void {
  const sources = Array.isArray(merged.value) ? [...(merged.children?.values() ?? [])] : [merged];
  if (!sources.every(({ value }) => isJsonObject(value))) {
    const message =
      "The merge key `<<` takes a map or a list of maps, such as `*defaults`. For a key of that name, put it in quotes.";
    state.fault ??= { offset: merged.span.key, message };
  }
  for (const [key, member] of sources.flatMap(({ children }) => [...(children ?? [])])) {
    if (!members.has(key)) {
      members.set(String(key), member);
    }
  }
}

function followAlias({ source }: Alias, offset: number, state: Conversion): Content {
  const anchored = state.anchors.get(source);
  if (anchored === undefined) {
    const message = `The alias \`*${source}\` follows no finished anchor \`&${source}\`. For recursion, use \`$ref\`.`;
    state.fault ??= { offset, message };
    return nothing;
  }
  state.aliasedValues += anchored.size;
  if (state.aliasedValues > limits.aliasedValues) {
    throw pastLimit(
      state.name,
      `has aliases that stand for more than ${formatCount(limits.aliasedValues)} values`,
    );
  }
  if (state.path.length + anchored.height > limits.nesting) {
    throw tooDeep(state.name);
  }
  return anchored;
}
