import { describeConstraint } from "../../../src/format/constraint-words.js";
import { parseSpec } from "../../../src/spec/parse.js";
import { shopSpec } from "../../support/spec.js";

export const siblings = ["label | `string` | Text.", "mode | `string` | Text.", "strict | `boolean` | Text."];

/** A specification in which the field `size` has this type and description. */
export function specWith(type: string, description: string, others = siblings) {
  return parseSpec(shopSpec([`size | ${type} | ${description}`, ...others]), "spec.md", []);
}

export function constraintsOf(type: string, description: string, others = siblings) {
  return specWith(type, description, others).objects[0]?.fields[1]?.constraints ?? [];
}

export function effectOf(type: string, description: string, others = siblings) {
  return constraintsOf(type, description, others).map(describeConstraint).join(" ");
}
