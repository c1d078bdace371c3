import { locateInJson } from "../../json/read/locate-json.js";
import type { Problem } from "../../json-schema/validate.js";
import type { SpecObject } from "../../spec/model.js";
import { closest } from "../../text/closest.js";
import { type ParsedExample, parsedExamples } from "../examples.js";
import type { LintRule, RuleReport } from "../rule.js";
import { validatorOf } from "../validator.js";

/** For the keywords whose usual reason speaks of the schema, which an editor of the text does not see. */
const reasons: Record<string, string> = {
  additionalProperties: "is not a field that the table lists",
  not: "has two fields that exclude each other",
  anyOf: "fits none of the types that its row allows",
};

export const exampleValid: LintRule = {
  id: "example-valid",
  group: "examples",
  severity: "error",
  description: "Each `json` block is valid as the object that it illustrates.",
  *check(file) {
    // A row that is cut off has its own finding, and would make its field unknown in every example.
    if (file.spec.problems.some(({ rule }) => rule === "table-stray-row")) {
      return;
    }
    const objects = new Map(file.spec.objects.map((object) => [object.anchor, object]));
    for (const example of parsedExamples(file)) {
      const { illustrates, value, position } = example;
      if (illustrates === undefined || value === undefined) {
        continue;
      }
      const object = objects.get(illustrates);
      const problem = object && validatorOf(file)(value, object);
      if (!object) {
        const meant = closest(illustrates, objects.keys());
        const advice = meant ? `Did you mean object=${meant}?` : "Give the anchor of an object's heading.";
        yield { position, message: `This file defines no object #${illustrates}. ${advice}` };
      } else if (problem) {
        yield describeExample(problem, example, object);
      }
    }
  },
};

export function describeExample(
  { path, keyword, reason }: Problem,
  example: ParsedExample,
  { title }: SpecObject,
): RuleReport {
  const [span] = locateInJson(example.text, [path]);
  const blamesKey = keyword === "additionalProperties" || keyword === "propertyNames";
  const subject = path.length === 0 ? "it" : `"${path.join("/")}"`;
  return {
    position: example.positionAt((blamesKey ? span?.key : span?.value) ?? 0),
    message: `This example is not a valid ${title}: ${subject} ${reasons[keyword] ?? reason}. Mend it, or put object=none after "json" if it shows something else.`,
  };
}
