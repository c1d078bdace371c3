import type { Json } from "../../../json/json.js";
import { canonicalJson } from "../../../json/values.js";
import {
  accepting,
  type Case,
  type Claim,
  decide,
  emptyCase,
  extend,
  isUnion,
  mayMeet,
  refusing,
} from "../search/case.js";
import { listedValues, pick } from "../search/facts.js";
import { firstFound, found, type SearchResult } from "../search/result.js";
import { holds } from "../terms/holds.js";
import { hasKind, type Kind, kinds } from "../terms/kind.js";
import type { TermTable } from "../terms/table.js";
import { checkDemands } from "./demands.js";
import { describeKinds, describeValues } from "./describe.js";
import type { Place } from "./place.js";

const mostCombinations = 500;

/** Compares each alternative of A, kind by kind, with what B asks of that kind. */
export function inspect(place: Place): void {
  const { pair, solver } = place;
  if (pair.a.some(({ meaning }) => meaning === pair.b.meaning)) {
    return;
  }
  const lostKinds = new Map<Kind, { result: SearchResult; within?: Case }>();
  const lostValues = new Map<string, Json>();
  for (const kind of kinds.filter((each) => pair.a.every((term) => hasKind(term.kinds, each)))) {
    const start = extend(emptyCase(kind), place.claimsOf(pair.a));
    const wanted = extend(emptyCase(kind), [accepting(pair.b)]);
    const alternatives = start ? alternativesOf(start, solver.table) : [];
    if (!wanted) {
      const result = firstFound(alternatives, (each) => solver.askCase(each, [refusing(pair.b)]));
      lostKinds.set(kind, { result, within: start });
      continue;
    }
    for (const alternative of alternatives) {
      const refused = refusedValues(alternative, place);
      for (const value of refused ?? []) {
        lostValues.set(canonicalJson(value), value);
      }
      if (!refused) {
        checkDemands(alternative, wanted, place);
      }
    }
  }
  reportKinds(lostKinds, place);
  const [witness] = lostValues.values();
  if (witness !== undefined) {
    place.report(found(witness), { kind: "values", detail: describeValues([...lostValues.values()]) });
  }
}

function reportKinds(lost: Map<Kind, { result: SearchResult; within?: Case }>, place: Place): void {
  const sure = [...lost].filter(([, { result }]) => result.status === "found");
  const result = firstFound(lost.values(), (each) => each.result);
  const detail = describeKinds(sure.map(([kind]) => kind));
  place.report(result, { kind: "type", detail, within: sure[0]?.[1].within });
}

/** The values that an alternative lists and B refuses. Undefined when it lists none, or there is any doubt. */
function refusedValues(alternative: Case, { pair }: Place): Json[] | undefined {
  const doubtful = listedValues(alternative)?.filter((value) => holds(pair.b, value) !== true);
  const claims: Claim[] = [...alternative.facts, ...alternative.choices];
  const possible = doubtful?.filter((value) => mayMeet(claims, value));
  const isSure = (value: Json): boolean => pick([value], [...claims, refusing(pair.b)]).status === "found";
  return possible?.every(isSure) ? possible : undefined;
}

/** Splits a case by the branches of its unions. Where several unions multiply too far, the rest stay whole. */
function* alternativesOf(start: Case, table: TermTable, combinations = 1): Iterable<Case> {
  const union = start.choices.find(isUnion);
  const product = combinations * (union?.term.parts.length ?? 1);
  if (!union || (combinations > 1 && product > mostCombinations)) {
    yield start;
    return;
  }
  for (const next of decide(start, union, table)) {
    yield* alternativesOf(next, table, product);
  }
}
