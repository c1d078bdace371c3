import { explainJson } from "../../json/read/explain-json.js";
import { parsedExamples } from "../examples.js";
import type { LintRule } from "../rule.js";

const startsWithKey = /^\s*"[^"\n]*"\s*:/;

export const exampleJson: LintRule = {
  id: "example-json",
  group: "examples",
  severity: "error",
  description: "Each `json` block parses.",
  *check(file) {
    for (const { text, value, position, positionAt } of parsedExamples(file)) {
      if (text.trim() === "") {
        yield { position, message: "This JSON block is empty. Write the example, or remove the block." };
      } else if (value === undefined) {
        const { offset, message } = explainJson(text);
        const cause = startsWithKey.test(text)
          ? "It starts with a key: put { and } around it."
          : message.replace(/\b(the) file\b/i, "$1 block");
        yield { position: positionAt(offset), message: `This example is not JSON. ${cause}` };
      }
    }
  },
};
