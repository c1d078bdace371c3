import type { Spec } from "../spec/model.js";
import { highestBump, type SpecChanges, weightOf } from "./change.js";
import { findCounterparts } from "./counterparts.js";
import { compareObjects } from "./objects.js";
import { compareRequirements } from "./requirements.js";
import { pairStatements } from "./statements.js";
import { constraintsInDoubt } from "./values.js";
import { compareWording } from "./wording.js";

export type { Bump, SpecChange, SpecChanges, UndecidedEdit } from "./change.js";
export type { WordRun } from "./word-diff.js";

/** What changed between two texts of a specification, and the release that it needs. */
export function compareSpecs(oldSpec: Spec, newSpec: Spec): SpecChanges {
  if (oldSpec.lines.text === newSpec.lines.text) {
    return { bump: "none", changes: [], undecided: [] };
  }
  const texts = findCounterparts(oldSpec, newSpec);
  const statements = pairStatements(texts);
  const shapes = compareObjects(texts, constraintsInDoubt(statements));
  const requirements = compareRequirements(statements, texts, shapes);
  const normative = [...[...shapes.values()].flat(), ...requirements.changes];
  const undecided = withoutRepeats(requirements.undecided);
  const changes = withoutRepeats([
    ...normative,
    ...compareWording(texts, statements, [...normative, ...undecided]),
  ]);
  changes.sort((left, right) => weightOf(right.bump) - weightOf(left.bump));
  const least = undecided.length > 0 ? "patch" : "none";
  return { bump: highestBump([...changes, { bump: least }]), changes, undecided };
}

function withoutRepeats<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
