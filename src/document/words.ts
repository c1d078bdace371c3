import type { FieldType } from "../format/format.js";
import { optionsOf } from "../format/type-options.js";
import type { Json } from "../json/json.js";
import { formatNumber, isNumber } from "../json/numbers.js";
import { list, listFirst, quote, withArticle } from "../text/words.js";
import { objectNamed } from "./model.js";
import type { Node } from "./node.js";

const mostKeys = 5;

/** "an array", "the number 3". */
export function describeValue(value: Json): string {
  if (value === null || typeof value === "boolean") {
    return quote(String(value));
  }
  if (isNumber(value)) {
    return `the number ${quote(formatNumber(value))}`;
  }
  if (typeof value === "object") {
    return Array.isArray(value) ? "an array" : "an object";
  }
  return value === "" ? "an empty string" : `the string ${quote(value)}`;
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
  const keys = nodes.map(({ key }) => quote(key ?? ""));
  return listFirst(keys, mostKeys);
}
