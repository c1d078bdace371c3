import type { Json } from "../../../json/json.js";
import { isInteger } from "../../../json/numbers.js";
import { typeOf } from "../../../json/values.js";

/** JSON's types, with numbers split in two, so that no value is of two kinds. Simple kinds come first. */
export const kinds = ["null", "boolean", "integer", "fraction", "string", "array", "object"] as const;

export type Kind = (typeof kinds)[number];

/** One bit for each kind. */
export type KindSet = number;

export const everyKind: KindSet = 2 ** kinds.length - 1;

export function kindSet(list: readonly Kind[]): KindSet {
  return list.reduce((set, kind) => set | (1 << kinds.indexOf(kind)), 0);
}

export function hasKind(set: KindSet, kind: Kind): boolean {
  return (set & (1 << kinds.indexOf(kind))) !== 0;
}

export function kindOf(value: Json): Kind {
  const type = typeOf(value);
  if (type === "number") {
    return isInteger(value) ? "integer" : "fraction";
  }
  return type;
}

/** None for a name that is no type of draft-07. */
export function kindsOfType(type: Json): Kind[] {
  return type === "number"
    ? ["integer", "fraction"]
    : kinds.filter((kind) => kind === type && kind !== "fraction");
}
