import { constraintSchema } from "../../format/constraint-schema.js";
import { describeConstraint } from "../../format/constraint-words.js";
import { constraintsOf } from "../../generate/model-facts.js";
import type { Json } from "../../json/json.js";
import { type Problem, validate } from "../../json-schema/validate.js";
import type { SpecObject } from "../../spec/model.js";
import { parsedExamples } from "../examples.js";
import { fixedDefaultIndex, fixedPhraseObjects } from "../fixed-phrase-model.js";
import type { LintRule } from "../rule.js";
import { fullValidatorOf, validatorOf } from "../validator.js";
import { describeExample } from "./example-valid.js";
import { describeDefault } from "./table-default.js";

export const constraintExample: LintRule = {
  id: "constraint-example",
  group: "examples",
  severity: "warning",
  description:
    "Each `json` block and each default also meets the constraints that are not in a fixed phrase.",
  *check(file) {
    const { objects, problems } = file.spec;
    const addsNothing =
      objects.length === 0 || fixedPhraseObjects(file).every((object, index) => object === objects[index]);
    for (const object of objects) {
      for (const field of object.fields) {
        const { name, default: value } = field;
        const isFixed = value !== undefined && fixedDefaultIndex(field) !== undefined;
        if (value === undefined || (isFixed && (addsNothing || validatorOf(file)(value, object, name)))) {
          continue;
        }
        const problem = fullValidatorOf(file)(value, object, name);
        yield* problem ? [describeDefault(field, problem)] : [];
      }
    }
    if (addsNothing || problems.some(({ rule }) => rule === "table-stray-row")) {
      return;
    }
    for (const example of parsedExamples(file)) {
      const { value, illustrates } = example;
      const object = objects.find(({ anchor }) => anchor === illustrates);
      if (object && value !== undefined && !validatorOf(file)(value, object)) {
        const problem = fullValidatorOf(file)(value, object);
        yield* problem ? [describeExample(explained(problem, value, object), example, object)] : [];
      }
    }
  },
};

/** For a constraint among fields, the schema's keyword would tell an editor nothing, so this quotes its words. */
function explained(problem: Problem, value: Json, object: SpecObject): Problem {
  const broken = (problem.path.length === 0 ? constraintsOf(object).others : []).find(
    (constraint) =>
      validate(
        value,
        constraintSchema(constraint, () => "#"),
        () => true,
      ).verdict === "invalid",
  );
  return broken
    ? { ...problem, keyword: "", reason: `breaks "${describeConstraint(broken).slice(0, -1)}"` }
    : problem;
}
