import { constraintKey, type StatedConstraint } from "../format/constraint.js";
import { columnsOf } from "../spec/columns.js";
import { isFixedPhrase } from "../spec/compile/fixed-phrases.js";
import type { Spec, SpecField, SpecObject } from "../spec/model.js";
import { perFile } from "./rule.js";

/**
 * The objects as the conventional tables and the fixed phrases alone give them. To break these is an error, and
 * to break what any other wording adds is a warning. An object to which nothing is added is the very same value.
 */
export const fixedPhraseObjects = perFile(({ spec }): SpecObject[] => {
  const fixed = new Set(
    spec.requirements
      .filter(({ constraints, sentence }) => constraints && isFixedPhrase(sentence))
      .flatMap(({ object, constraints = [] }) =>
        constraints.map((constraint) => `${object} ${constraintKey(constraint)}`),
      ),
  );
  const conventional = conventionalLines(spec);
  return spec.objects.map((object) => {
    const isFixed = (constraint: StatedConstraint): boolean =>
      constraint.level !== "MUST" || fixed.has(`${object.name} ${constraintKey(constraint)}`);
    const fields = object.fields.filter(({ row }) => object.kind !== "schema" && conventional.has(row.line));
    const isPlain = ({ constraints = [] }: { constraints?: StatedConstraint[] }): boolean =>
      constraints.every(isFixed);
    const lostFields = fields.length < object.fields.length;
    if (
      !lostFields &&
      [object, ...fields, ...object.patternedFields].every(isPlain) &&
      fields.every(hasFixedPresence)
    ) {
      return object;
    }
    return {
      ...object,
      open: object.open || lostFields,
      constraints: lostFields ? [] : object.constraints?.filter(isFixed),
      patternedFields: object.patternedFields.map((field) => ({ ...field, constraints: [] })),
      fields: fields.map((field) => ({
        ...field,
        presence: hasFixedPresence(field) ? field.presence : "optional",
        constraints: field.constraints?.filter(isFixed),
      })),
    };
  });
});

/** The place of a field's default, if it is given in one of the fixed phrases. */
export function fixedDefaultIndex({ descriptionCell }: SpecField): number | undefined {
  const index = descriptionCell.text.search(/(?<=Defaults to |Default value is )`/);
  return index < 0 ? undefined : index;
}

function hasFixedPresence({ presence, row, descriptionCell }: SpecField): boolean {
  return (
    presence !== "required" ||
    descriptionCell.text.startsWith("REQUIRED") ||
    /REQUIRED/.test(row.cells[0]?.text ?? "")
  );
}

function conventionalLines({ sections }: Spec): Set<number> {
  const tables = sections
    .flatMap((section) => section.tables)
    .filter((table) => columnsOf(table)?.isConventional);
  return new Set(tables.flatMap(({ rows }) => rows.map(({ line }) => line)));
}
