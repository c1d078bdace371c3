import type { Json } from "../../../json/json.js";
import { validate } from "../../validate.js";
import type { Difference, DifferenceKind, Step } from "../difference.js";
import { accepting, type Case, type Claim, emptyCase, extend, isUnion } from "../search/case.js";
import { PropertyRules } from "../search/properties.js";
import type { SearchResult } from "../search/result.js";
import { printedLength } from "../search/result.js";
import type { Solver } from "../search/solver.js";
import type { Term } from "../terms/term.js";

/** What the two schemas ask of the value at one place. Several schemas of A can apply there. */
export interface Pair {
  a: readonly Term[];
  b: Term;
}

/** A difference that is yet to be shown by a value. */
interface PossibleDifference {
  kind: DifferenceKind;
  /** The alternative of A that has the value. */
  within?: Case;
  /** The piece of B that refuses it. */
  demand?: Claim;
  detail?: string;
  name?: string;
  /** Set when the value is one step further in. */
  inner?: { step: Step; pair: Pair };
}

const longestWitness = 100_000;

/** Gathers the differences at one place, and the places inside it that have yet to be looked at. */
export class Place {
  readonly inner: { step: Step; pair: Pair }[] = [];
  private readonly found = new Map<string, Difference>();
  private readonly propertyRules = new Map<Case, PropertyRules>();
  private objects: Case | undefined;

  constructor(
    readonly pair: Pair,
    readonly solver: Solver,
    private readonly declaredOnly: boolean,
  ) {}

  claimsOf(terms: readonly Term[]): Claim[] {
    return terms.map((term) => accepting(term, this.declaredOnly));
  }

  propertiesOf(alternative: Case): PropertyRules {
    const properties = this.propertyRules.get(alternative) ?? new PropertyRules(alternative.facts);
    this.propertyRules.set(alternative, properties);
    return properties;
  }

  /** Records a difference, unless the search for a value that shows it came up empty. */
  report(result: SearchResult, possible: PossibleDifference): void {
    if (result.status === "empty") {
      return;
    }
    const { kind, name, inner, within, demand } = possible;
    const a = within?.facts.find(({ holder }) => holder)?.holder ?? this.pair.a[0];
    const b = demand?.holder ?? this.pair.b;
    // A difference in a named property is identified by the name alone. Otherwise a change to a base schema
    // would be reported again for each schema that includes that base with `allOf`.
    const subject = name === undefined ? `${a?.id} ${demand?.term.meaning}` : `.${name}`;
    const origin = `${kind} ${b.id} ${subject}`;
    if (this.found.get(origin)?.answer !== "no") {
      const schemas = { a: a?.source?.schema, b: b.source?.schema };
      const evidence = judge(result, inner?.pair ?? this.pair, possible.detail ?? "");
      const path = inner ? [inner.step] : [];
      const isInUnion = this.hasObjectUnion();
      this.found.set(origin, { kind, name, path, isInUnion, schemas, origin, ...evidence });
    }
  }

  private hasObjectUnion(): boolean {
    this.objects ??= extend(emptyCase("object"), this.claimsOf(this.pair.a));
    return this.objects?.choices.some(isUnion) ?? false;
  }

  /** Unknown differences with the same path and reason are merged. */
  differences(): Difference[] {
    const byCause = new Map<string, Difference>();
    for (const difference of this.found.values()) {
      const cause =
        difference.answer === "no" ? difference.origin : `${difference.path} ${difference.detail}`;
      byCause.set(cause, byCause.get(cause) ?? difference);
    }
    return [...byCause.values()];
  }
}

type Evidence = Pick<Difference, "answer" | "detail" | "witness">;

function judge(result: Exclude<SearchResult, { status: "empty" }>, pair: Pair, detail: string): Evidence {
  if (result.status === "unknown") {
    return result.exists ? { answer: "no", detail } : { answer: "unknown", detail: result.reason };
  }
  const doubt = confirm(result.value, pair);
  if (doubt) {
    return { answer: "unknown", detail: doubt };
  }
  return {
    answer: "no",
    detail,
    ...(printedLength(result.value) <= longestWitness && { witness: result.value }),
  };
}

/** Has the validator try the value on the schemas as written. Gives the reason if it does not agree. */
function confirm(value: Json, { a, b }: Pair): string | undefined {
  const expectations = [...a.map((term) => [term, "valid"] as const), [b, "invalid"] as const];
  for (const [{ source }, expected] of expectations) {
    const result = source && validate(value, source.schema, source.resolveRef);
    if (result?.verdict === "undecided") {
      return result.reason;
    }
    if (result?.verdict !== expected) {
      return "it depends on a format or keyword that validators do not check";
    }
  }
  return undefined;
}
