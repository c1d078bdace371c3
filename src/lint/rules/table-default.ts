import { preview } from "../../json/values.js";
import type { Problem } from "../../json-schema/validate.js";
import type { SpecField } from "../../spec/model.js";
import { fixedDefaultIndex } from "../fixed-phrase-model.js";
import type { LintRule, RuleReport } from "../rule.js";
import { validatorOf } from "../validator.js";

export const tableDefault: LintRule = {
  id: "table-default",
  group: "field-tables",
  severity: "error",
  description: "A field's default is a value that the field accepts.",
  *check(file) {
    for (const object of file.spec.objects) {
      for (const field of object.fields) {
        const isFixed = field.default !== undefined && fixedDefaultIndex(field) !== undefined;
        const problem = isFixed && validatorOf(file)(field.default ?? null, object, field.name);
        if (problem) {
          yield describeDefault(field, problem);
        }
      }
    }
  },
};

export function describeDefault(field: SpecField, { reason }: Problem): RuleReport {
  return {
    position: field.descriptionCell.positionAt(fixedDefaultIndex(field) ?? 0),
    message: `The default ${preview(field.default ?? null)} does not fit "${field.name}": it ${reason}. Change the default or the type.`,
  };
}
