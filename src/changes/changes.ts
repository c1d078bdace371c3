import type { Spec } from "../spec/model.js";
import { highestBump, type SpecChange, type SpecChanges, weightOf } from "./change.js";
import { findCounterparts } from "./counterparts.js";
import { compareObjects } from "./objects.js";
import { compareRequirements } from "./requirements.js";
import { compareWording } from "./wording.js";

export type { Bump, SpecChange, SpecChanges, UndecidedEdit } from "./change.js";
export type { WordRun } from "./word-diff.js";

/** What changed between two texts of a specification, and the release that it needs. */
export function compareSpecs(oldSpec: Spec, newSpec: Spec): SpecChanges {
  if (oldSpec.lines.text === newSpec.lines.text) {
    return { bump: "none", changes: [], undecided: [] };
  }
  const texts = findCounterparts(oldSpec, newSpec);
  const shapes = compareObjects(texts);
  const normative = [...[...shapes.values()].flat(), ...compareRequirements(texts, shapes)];
  const changes = withoutRepeats([...normative, ...compareWording(texts, normative)]);
  changes.sort((left, right) => weightOf(right.bump) - weightOf(left.bump));
  return { bump: highestBump(changes), changes, undecided: [] };
}

function withoutRepeats(changes: SpecChange[]): SpecChange[] {
  return [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()];
}
