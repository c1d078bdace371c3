import {
  about,
  accepting,
  branchesOf,
  type Case,
  type Claim,
  contradicts,
  emptyCase,
  extend,
  isUnion,
  refusing,
} from "../search/case.js";
import { checkContents } from "./contents.js";
import { describeDemand } from "./describe.js";
import { partnerOf } from "./partner.js";
import type { Place } from "./place.js";

/** Looks for a value of the alternative that fails each of B's demands in turn. */
export function checkDemands(within: Case, wanted: Case, place: Place): void {
  for (const demand of [...wanted.facts, ...wanted.choices]) {
    const failure = about(demand, demand.term, !demand.accepts);
    if (contradicts(within, failure) || (demand.accepts && checkContents(within, demand, place))) {
      continue;
    }
    if (isUnion(demand)) {
      checkUnion(within, demand, place);
      continue;
    }
    const { test } = demand.term;
    const result = place.solver.askCase(within, [failure]);
    if (test.op === "required" && demand.accepts) {
      place.report(result, { kind: "required", name: test.name, within, demand });
    } else {
      place.report(result, { kind: "constraint", detail: describeDemand(demand), within, demand });
    }
  }
}

/** A value fails a union by fitting no branch, or, for `oneOf`, by fitting two. */
function checkUnion(within: Case, demand: Claim, place: Place): void {
  const { solver } = place;
  const branches = branchesOf(demand.term, within.kind);
  const outside = extend(within, branches.map(refusing));
  const inNoBranch = outside && solver.askCase(outside);
  if (outside && inNoBranch && inNoBranch.status !== "empty") {
    const partner = partnerOf(within, branches, place);
    const wanted = partner && extend(emptyCase(within.kind), [about(demand, partner)]);
    if (wanted) {
      checkDemands(outside, wanted, place);
    } else {
      place.report(inNoBranch, { kind: "alternative", within, demand });
    }
  }
  if (demand.term.test.op === "one") {
    const inside = accepting(solver.table.make({ op: "any" }, branches));
    const result = solver.askCase(within, [inside, refusing(demand.term)]);
    place.report(result, {
      kind: "constraint",
      detail: 'fit only one alternative of "oneOf"',
      within,
      demand,
    });
  }
}
