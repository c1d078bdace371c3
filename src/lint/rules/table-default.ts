import { preview } from "../../json/values.js";
import type { LintRule } from "../rule.js";
import { validatorOf } from "../validator.js";

export const tableDefault: LintRule = {
  id: "table-default",
  group: "field-tables",
  severity: "error",
  description: "A field's default is a value that the field accepts.",
  *check(file) {
    for (const object of file.spec.objects) {
      for (const { name, default: value, row, position } of object.fields) {
        const problem = value === undefined ? undefined : validatorOf(file)(value, object, name);
        const description = row.cells[2];
        if (problem && value !== undefined) {
          const index = description?.text.search(/(?<=Defaults to |Default value is )`/) ?? 0;
          yield {
            position: description?.positionAt(Math.max(index, 0)) ?? position,
            message: `The default ${preview(value)} does not fit "${name}": it ${problem.reason}. Change the default or the type.`,
          };
        }
      }
    }
  },
};
