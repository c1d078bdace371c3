import { readMark } from "../../spec/phrases.js";
import { sentencesOf } from "../../spec/sentences.js";
import type { LintRule } from "../rule.js";

const bareMark = /^\(?(REQUIRED|(?:NOT )?RECOMMENDED)(?:[.)]*$|:)/;

export const tableMark: LintRule = {
  id: "table-mark",
  group: "field-tables",
  severity: "error",
  description: "A mark such as `**REQUIRED**` is bold and opens the description, where the schema reads it.",
  *check({ spec }) {
    const descriptions = spec.objects
      .flatMap(({ fields }) => fields)
      .flatMap(({ row }) => row.cells[2] ?? [])
      .filter((description) => /REQUIRED|RECOMMENDED/.test(description.masked) && !readMark(description));
    for (const description of descriptions) {
      for (const { masked, index } of sentencesOf(description)) {
        const keyword = bareMark.exec(masked)?.[1];
        if (keyword) {
          const message = `Written like this, ${keyword} does not reach the schema. Open the description with "**${keyword}**."`;
          yield { position: description.positionAt(index), message };
        }
      }
    }
  },
};
