import { accepting, type Case, emptyCase, extend } from "../search/case.js";
import { factsOf } from "../search/facts.js";
import { PropertyRules } from "../search/properties.js";
import { innerOf, type Term } from "../terms/term.js";
import type { Place } from "./place.js";

/**
 * The branch of B's union that an alternative of A has become, if any seems to be. The answer does not
 * depend on this guess: it only lets a difference be named inside the branch, and not for the whole union.
 */
export function partnerOf(alternative: Case, branches: readonly Term[], place: Place): Term | undefined {
  const own = featuresOf(alternative);
  const kept = branchMeanings(place.pair.a);
  let best: { branch: Term; likeness: number } | undefined;
  for (const branch of branches.filter(({ meaning }) => !kept.has(meaning))) {
    const candidate = extend(emptyCase(alternative.kind), [accepting(branch)]);
    const likeness = candidate ? overlap(own, featuresOf(candidate)) : 0;
    if (candidate && likeness > (best?.likeness ?? 0) && !hasOtherTag(alternative, candidate, place)) {
      best = { branch, likeness };
    }
  }
  return best?.branch;
}

/** The branches of A's unions. One that B has too is unchanged, so no other branch can have become it. */
function branchMeanings(terms: readonly Term[]): Set<number> {
  return new Set(branchesAmong(terms.flatMap(({ parts }) => parts)).map(({ meaning }) => meaning));
}

function branchesAmong(terms: readonly Term[]): Term[] {
  return terms.flatMap(({ test, parts }) => (test.op === "any" || test.op === "one" ? parts : []));
}

function featuresOf({ facts, choices }: Case): Set<string> {
  const features = new Set<string>();
  const accepted = [...facts, ...choices].filter(({ accepts }) => accepts).map(({ term }) => term);
  // A nested union is known by what its branches have.
  const nested = branchesAmong(accepted).flatMap(({ parts }) => parts);
  for (const term of [...accepted, ...nested]) {
    const { test } = term;
    if (test.op === "property" || test.op === "required") {
      features.add(`.${test.name}`).add(`${term.meaning}`);
    } else if (test.op === "items" || (test.op === "members" && innerOf(term).kinds !== 0)) {
      features.add(`${test.op} ${innerOf(term).kinds}`).add(`${term.meaning}`);
    } else if (test.op !== "kinds" && test.op !== "members") {
      features.add(test.op);
    }
  }
  return features;
}

function overlap(left: Set<string>, right: Set<string>): number {
  const shared = [...left].filter((feature) => right.has(feature)).length;
  return shared / (left.size + right.size - shared || 1);
}

/** Whether a property that has one value in the alternative cannot have it in the branch. */
function hasOtherTag(alternative: Case, branch: Case, { solver }: Place): boolean {
  const properties = new PropertyRules(branch.facts);
  return factsOf(alternative.facts, "property", true).some(({ term }) => {
    const inner = innerOf(term);
    const isTag = inner.parts.some(({ test }) => test.op === "values" && test.values.size === 1);
    const claims = [accepting(inner), ...properties.claimsOn(term.test.name)];
    return isTag && solver.ask(() => solver.find(claims)).status === "empty";
  });
}
