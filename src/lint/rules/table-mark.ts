import { hasConditionalMark, readMark } from "../../spec/marks.js";
import { sentencesOf } from "../../spec/sentences.js";
import type { LintRule } from "../rule.js";

const bareMark = /^\(?(REQUIRED|(?:NOT )?RECOMMENDED)(?:[.)]*$|:)/;

export const tableMark: LintRule = {
  id: "table-mark",
  group: "field-tables",
  severity: "error",
  description: "A mark such as `**REQUIRED**` is bold and opens the description.",
  *check({ spec }) {
    const descriptions = spec.objects
      .flatMap(({ kind, fields }) => (kind === "schema" ? [] : fields))
      .filter(
        ({ row, descriptionCell }) =>
          row.cells.length === 3 && /REQUIRED|RECOMMENDED/.test(descriptionCell.masked),
      )
      .map(({ descriptionCell }) => descriptionCell)
      .filter((description) => !readMark(description) && !hasConditionalMark(description));
    for (const description of descriptions) {
      for (const { masked, index } of sentencesOf(description)) {
        const keyword = bareMark.exec(masked)?.[1];
        if (keyword) {
          const message = `Written like this, ${keyword} is not a mark. Open the description with "**${keyword}**."`;
          yield { position: description.positionAt(index), message };
        }
      }
    }
  },
};
