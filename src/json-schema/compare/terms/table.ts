import type { Json } from "../../../json/json.js";
import { canonicalJson } from "../../../json/values.js";
import { Holders } from "./holders.js";
import { type Kind, kindSet } from "./kind.js";
import { assignMeanings } from "./meanings.js";
import { labelOf, possibleKinds, type SchemaSource, signatureOf, type Term, type Test } from "./term.js";

const allParts: Test = { op: "all" };
const noParts: Term[] = [];

/** Makes the terms of one comparison: first those of the schemas, then those that the search needs. */
export class TermTable {
  private readonly terms: Term[] = [];
  private readonly shared = new Map<string, Term>();
  private readonly propertyTests = new Map<string, Test>();
  private readonly kindTerms: Term[] = [];
  private isSettled = false;

  make(test: Test, parts: Term[] = []): Term {
    if (parts.length > 0 && !this.isSettled) {
      return this.add(test, parts, undefined);
    }
    const key = `${signatureOf({ test, parts })} ${labelOf(test)}`;
    let term = this.shared.get(key);
    if (!term) {
      term = this.add(test, parts, undefined);
      this.shared.set(key, term);
    }
    return term;
  }

  /** A term for a whole schema. Its parts come later, since they can lead back to it. */
  reserve(source: SchemaSource): Term {
    return this.add(allParts, noParts, source);
  }

  /** To be called once all schemas are read. */
  settle(): void {
    assignMeanings(this.terms);
    this.isSettled = true;
  }

  /** The terms that depend on a remote schema which was not read, each with the address of the nearest. */
  remoteDependencies(): Map<Term, string> {
    const addresses = new Map<Term, string>();
    for (const term of this.shared.values()) {
      if (term.test.op === "opaque" && term.test.address !== undefined) {
        addresses.set(term, term.test.address);
      }
    }
    const holders = new Holders(addresses.size > 0 ? this.terms : []);
    for (const [term, address] of addresses) {
      holders.visit(term, (holder) => addresses.set(holder, addresses.get(holder) ?? address));
    }
    return addresses;
  }

  /** Says that a property, if it is there, passes `inner`. */
  property(name: string, inner: Term): Term {
    const test = this.propertyTests.get(name) ?? { op: "property", name };
    this.propertyTests.set(name, test);
    return this.make(test, [inner]);
  }

  not(term: Term): Term {
    return this.make({ op: "not" }, [term]);
  }

  nothing(): Term {
    return this.make({ op: "any" });
  }

  ofKinds(...kinds: Kind[]): Term {
    const set = kindSet(kinds);
    this.kindTerms[set] ??= this.make({ op: "kinds", kinds: set });
    return this.kindTerms[set];
  }

  ofValues(values: readonly Json[]): Term {
    return this.make({ op: "values", values: new Map(values.map((value) => [canonicalJson(value), value])) });
  }

  private add(test: Test, parts: Term[], source: SchemaSource | undefined): Term {
    // Meanings are numbered from 0, so a term that is made after `settle` can use its `id` as an unused one.
    const id = this.terms.length;
    const term = { id, meaning: id, test, parts, kinds: possibleKinds(test, parts), source };
    this.terms.push(term);
    return term;
  }
}
