import { fragmentOf } from "../../spec/anchors.js";
import { objectsIn } from "../../spec/field-type.js";
import type { Spec, SpecField } from "../../spec/model.js";
import { closest } from "../../text/closest.js";
import type { LintRule } from "../rule.js";

export const tableUnusedObject: LintRule = {
  id: "table-unused-object",
  group: "field-tables",
  severity: "error",
  description: "Each object but the root is in the type of some other object's field.",
  *check({ spec }) {
    const used = usedObjects(spec);
    for (const { name, title, anchor, section } of spec.objects.slice(1)) {
      if (!used.has(name)) {
        const message = `No field has the ${title} as its type, so no document can hold one. Link to #${anchor} from a type cell, or remove the object.`;
        yield { position: section.position, message };
      }
    }
  },
};

function usedObjects({ objects, problems }: Spec): Set<string> {
  const faultyLines = new Set(problems.map(({ line }) => line));
  const namesByAnchor = new Map(objects.map(({ anchor, name }) => [anchor, name]));
  return new Set(
    objects.flatMap(({ name, fields, patternedFields }) => {
      const narrowings = fields.flatMap(({ narrows }) => narrows ?? []);
      const read = [...fields, ...patternedFields, ...narrowings].flatMap(({ type }) => objectsIn(type));
      const faulty = fields.filter(({ row }) => faultyLines.has(row.line));
      const meant = faulty.flatMap((field) => objectsMeant(field, namesByAnchor));
      return [...read, ...meant].filter((other) => other !== name);
    }),
  );
}

/** A row that could not be read has its own finding, so the objects that it tries to name count as used. */
function objectsMeant({ row }: SpecField, namesByAnchor: Map<string, string>): string[] {
  return row.cells
    .flatMap(({ pieces }) => pieces)
    .flatMap(({ token }) => fragmentOf(String(token.attrGet("href"))) ?? [])
    .flatMap((id) => namesByAnchor.get(closest(id, namesByAnchor.keys()) ?? id) ?? []);
}
