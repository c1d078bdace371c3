import type { Table } from "./model.js";

/** Which column of a field table holds what, counting from 0. */
export interface Columns {
  kind: "name" | "pattern";
  name: number;
  type: number;
  description: number;
  /** Says yes or no, in place of a mark. */
  required?: number;
  default?: number;
  /** Says to which variants of the object a row applies. */
  appliesTo?: number;
  /** Those that the compiler does not know. */
  others: number[];
  /** False where the names stand under a vaguer title than "Field Name", which any table could have. */
  isExplicit: boolean;
  /** Whether it has the three columns of the convention, and only those. */
  isConventional: boolean;
}

const columnsByTable = new WeakMap<Table, Columns | undefined>();

/** Undefined for a table that lacks a column of names, of types or of descriptions. */
export function columnsOf(table: Table): Columns | undefined {
  if (!columnsByTable.has(table)) {
    columnsByTable.set(table, readHeader(table));
  }
  return columnsByTable.get(table);
}

/** "name" for a table of fields under `Field Name`, "pattern" for one under `Field Pattern`. */
export function fieldTableKind(table: Table): Columns["kind"] | undefined {
  const columns = columnsOf(table);
  return columns?.isExplicit ? columns.kind : undefined;
}

function readHeader({ header }: Table): Columns | undefined {
  const titles = header.cells.map(({ text }) => text.trim().toLowerCase().replace(/\s+/g, " "));
  const find = (pattern: RegExp): number | undefined => {
    const index = titles.findIndex((title) => pattern.test(title));
    return index < 0 ? undefined : index;
  };
  const name = find(/^(?:(?:field|property|member|attribute|key)(?: name| pattern)?|name|pattern)$/);
  const type = find(/^(?:data |value |json )?type$/);
  const description = find(/^description$/) ?? find(/^(?:meaning|details|definition|notes|comments)$/);
  if (name === undefined || type === undefined || description === undefined) {
    return undefined;
  }
  const known = {
    name,
    type,
    description,
    required: find(/^(?:required|mandatory|presence|required ?\/ ?optional)\??$/),
    default: find(/^default(?: value)?$/),
    appliesTo: find(/^(?:applies (?:to|when)|validity|valid for|only for|when|condition)$/),
  };
  const taken = Object.values(known);
  return {
    ...known,
    kind: titles[name]?.endsWith("pattern") ? "pattern" : "name",
    others: [...titles.keys()].filter((index) => !taken.includes(index)),
    isExplicit: /^field (?:name|pattern)$/.test(titles[name] ?? ""),
    isConventional: /^field (?:name|pattern)\|type\|description$/.test(titles.join("|")),
  };
}
