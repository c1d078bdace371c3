import { holds } from "../terms/holds.js";
import { innerOf, partOf } from "../terms/term.js";
import type { Search } from "./case.js";
import { about, type Claim } from "./case.js";
import { doubtAbout, type Fact, factsOf, sizeRange } from "./facts.js";
import { otherNames } from "./names.js";
import { PropertyRules } from "./properties.js";
import { allFound, empty, firstFound, found, type SearchResult, unknown } from "./result.js";

/** The properties that the object has, each with what is asked of its value. */
type Plan = ReadonlyMap<string, Claim[]>;

export function findObject(facts: readonly Claim[], search: Search): SearchResult {
  const properties = new PropertyRules(facts);
  const { min, max } = sizeRange(facts);
  const absent = new Set(factsOf(facts, "required", false).map(({ term }) => term.test.name));
  const rules = factsOf(facts, "members").map(({ term }) => term);

  /** Names that the object has or could get: first those that the facts mention. */
  function* candidates(plan: Plan): Iterable<SearchResult> {
    const known = new Set([...plan.keys(), ...properties.names]);
    yield* [...known].filter((name) => !absent.has(name)).map((name) => found(name));
    yield* otherNames(rules, known, search);
  }

  /** Each demand says that some property which its rule covers fails it. This tries each name for it. */
  function place([demand, ...rest]: readonly Fact<"members">[], plan: Plan): SearchResult {
    if (plan.size > max) {
      return empty;
    }
    if (!demand) {
      return fill(plan);
    }
    return firstFound(candidates(plan), (candidate) => {
      if (candidate.status !== "found") {
        return cannotFail(demand) ? empty : unknown((candidate as { reason: string }).reason);
      }
      const name = String(candidate.value);
      const isCovered = holds(partOf(demand.term, 0), name);
      const claims = [...(plan.get(name) ?? properties.claimsOn(name)), about(demand, innerOf(demand.term))];
      const isSent = demand.sender || plan.has(name) || properties.canSend(name, false);
      if (isCovered === false || !isSent || search.find(claims).status === "empty") {
        return empty;
      }
      return isCovered
        ? place(rest, new Map(plan).set(name, claims))
        : doubtAbout(about(demand, partOf(demand.term, 0)));
    });
  }

  /** Whether a rule for the very same names leaves no value that could fail the demand. */
  function cannotFail(demand: Fact<"members">): boolean {
    const alike = properties.members.filter(
      ({ term }) => partOf(term, 0).meaning === partOf(demand.term, 0).meaning,
    );
    return search.find([...alike, demand].map((fact) => about(fact, innerOf(fact.term)))).status === "empty";
  }

  /** Adds properties until there are enough. Any will do, since one does not affect another. */
  function fill(start: Plan): SearchResult {
    const plan = new Map(start);
    const needsOwn = sizeRange(facts.filter(({ sender }) => sender)).min;
    let result = build(plan, properties, search);
    while (plan.size < min && result.status === "found") {
      search.spend(plan.size);
      result = firstFound(candidates(plan), (candidate) => {
        if (candidate.status !== "found") {
          return candidate;
        }
        const name = String(candidate.value);
        const isUsable = !plan.has(name) && (plan.size < needsOwn || properties.canSend(name, false));
        const value = isUsable ? search.find(properties.claimsOn(name)) : empty;
        if (value.status === "found") {
          plan.set(name, properties.claimsOn(name));
        }
        return value;
      });
    }
    if (result.status === "unknown") {
      return unknown(result.reason);
    }
    return result.status === "found" && plan.size > start.size ? build(plan, properties, search) : result;
  }

  const plan = planNamed(facts, properties);
  const isPossible = plan && min <= max && ![...absent].some((name) => plan.has(name));
  return isPossible ? place(factsOf(facts, "members", false), plan) : empty;
}

/** The properties that the facts ask for by name. Undefined when the sender would not send one of them. */
function planNamed(facts: readonly Claim[], properties: PropertyRules): Plan | undefined {
  const plan = new Map<string, Claim[]>();
  for (const { term } of factsOf(facts, "required", true)) {
    plan.set(term.test.name, properties.claimsOn(term.test.name));
  }
  for (const fact of factsOf(facts, "property", false)) {
    const { name } = fact.term.test;
    plan.set(name, [...(plan.get(name) ?? properties.claimsOn(name)), about(fact, innerOf(fact.term))]);
  }
  return [...plan.keys()].every((name) => properties.canSend(name, true)) ? plan : undefined;
}

function build(plan: Plan, properties: PropertyRules, search: Search): SearchResult {
  // To show that a value fails a schema can lead far, and a plain conflict elsewhere makes it needless.
  const cost = (claims: readonly Claim[]): number => Number(claims.some(({ accepts }) => !accepts));
  const entries = [...plan].sort(([, left], [, right]) => cost(left) - cost(right));
  const values = allFound(entries, ([name, claims]) => {
    const result = search.find(claims);
    const doubt = result.status === "found" ? properties.doubtOn(name) : undefined;
    return doubt ? doubtAbout(doubt) : result;
  });
  if (values.status !== "found") {
    return values;
  }
  return found(Object.fromEntries(entries.map(([name], index) => [name, values.value[index] ?? null])));
}
