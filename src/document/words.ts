import type { Json } from "../json-schema/json.js";
import type { FieldType } from "../spec/format.js";
import { objectNamed, optionsOf } from "./model.js";
import type { Node } from "./node.js";

const longestQuote = 80;
const mostKeys = 5;

/** A user's text inside a message. */
export function quote(text: string | number): string {
  const whole = String(text);
  if (whole === "") {
    return '""';
  }
  return `\`${whole.length > longestQuote ? `${whole.slice(0, longestQuote)}…` : whole}\``;
}

/** "a, b or c". */
export function list(items: readonly string[], conjunction: "and" | "or"): string {
  const head = items.slice(0, -1).join(", ");
  return head ? `${head} ${conjunction} ${items.at(-1)}` : items.join("");
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** A closing sentence, with its leading space, or nothing. */
export function didYouMean(candidate: string | undefined): string {
  return candidate === undefined ? "" : ` Did you mean ${quote(candidate)}?`;
}

/** "an array", "the number 3". */
export function describeValue(value: Json): string {
  if (value === null || typeof value === "boolean") {
    return quote(String(value));
  }
  if (typeof value === "object") {
    return Array.isArray(value) ? "an array" : "an object";
  }
  return value === "" ? "an empty string" : `the ${typeof value} ${quote(value)}`;
}

/** "a Method Object or a Reference Object". */
export function describeType(type: FieldType): string {
  switch (type.kind) {
    case "any":
      return "any value";
    case "primitive":
      return withArticle(type.name);
    case "literal":
      return quote(String(type.value));
    case "object":
      return withArticle(objectNamed(type.name).title);
    case "array":
      return `an array${describeItems(type.items)}`;
    case "map":
      return `a map${describeItems(type.values)}`;
    case "union":
      return list(type.options.map(describeType), "or");
  }
}

function describeItems(type: FieldType): string {
  const [first] = optionsOf(type);
  if (first?.kind === "object") {
    return ` of ${objectNamed(first.name).title}s`;
  }
  return type.kind === "primitive" ? ` of ${type.name}s` : "";
}

/** "`a`, `b` and `c`"; of many keys, the first few. */
export function quoteKeys(nodes: readonly Node[]): string {
  const keys = nodes.slice(0, mostKeys).map(({ key }) => quote(key ?? ""));
  return list(nodes.length > mostKeys ? [...keys, `${nodes.length - mostKeys} more`] : keys, "and");
}
