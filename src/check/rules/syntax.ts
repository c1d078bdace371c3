import { topOf } from "../../document/node.js";
import { Lines } from "../../text/lines.js";
import type { Rule } from "../rule.js";

export const syntax: Rule = {
  id: "syntax",
  severity: "error",
  description: "Each file is well-formed JSON or YAML in a Unicode encoding.",
  anchor: "document-json",
  *check({ document }) {
    for (const file of new Set([document.root.file, ...document.unparsed])) {
      if (file.fault) {
        const { line, column, message } = file.fault;
        yield { node: topOf(file), at: new Lines(file.text).startOf(line) + column - 1, message };
      }
    }
  },
};
