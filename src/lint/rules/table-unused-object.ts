import { fragmentOf } from "../../spec/anchors.js";
import { columnsOf } from "../../spec/columns.js";
import { definedObject } from "../../spec/definitions.js";
import { objectsIn } from "../../spec/field-type.js";
import type { Row, Spec } from "../../spec/model.js";
import { closest } from "../../text/closest.js";
import type { LintRule } from "../rule.js";

export const tableUnusedObject: LintRule = {
  id: "table-unused-object",
  group: "field-tables",
  severity: "error",
  description: "Each object but the root is in the type of some other object's field.",
  *check({ spec }) {
    const used = usedObjects(spec);
    // An object with tables of another shape has a warning already, and fails no text.
    const conventional = spec.sections.filter(({ tables }) =>
      tables.some((table) => columnsOf(table)?.isConventional),
    );
    const judged = new Set(conventional.map(definedObject));
    for (const { name, title, anchor, section, kind } of spec.objects.slice(1)) {
      if (!used.has(name) && (judged.has(section) || kind === "schema")) {
        const message = `No field has the ${title} as its type, so no document can hold one. Link to #${anchor} from a type cell, or remove the object.`;
        yield { position: section.position, message };
      }
    }
  },
};

function usedObjects(spec: Spec): Set<string> {
  const read = spec.objects.flatMap(({ name, fields, patternedFields }) => {
    const narrowings = fields.flatMap(({ narrows }) => narrows ?? []);
    const named = [...fields, ...patternedFields, ...narrowings].flatMap(({ type }) => objectsIn(type));
    return named.filter((other) => other !== name);
  });
  const namesByAnchor = new Map(spec.objects.map(({ anchor, name }) => [anchor, name]));
  const meant = unreadRows(spec)
    .flatMap(({ cells }) => cells[1]?.pieces ?? [])
    .flatMap(({ token }) => fragmentOf(String(token.attrGet("href"))) ?? [])
    .flatMap((id) => namesByAnchor.get(closest(id, namesByAnchor.keys()) ?? id) ?? []);
  return new Set([...read, ...meant]);
}

/** Rows with a fault of their own, or in a table of another shape. The objects that they link to count as used. */
function unreadRows({ sections, objects, problems }: Spec): Row[] {
  const faultyLines = new Set(problems.map(({ line }) => line));
  const fieldRows = new Set(objects.flatMap(({ fields }) => fields.map(({ row }) => row)));
  return sections
    .flatMap(({ tables }) =>
      tables.filter(({ header }) => /^type$/i.test(header.cells[1]?.text.trim() ?? "")),
    )
    .flatMap(({ rows }) => rows.filter((row) => !fieldRows.has(row) || faultyLines.has(row.line)));
}
