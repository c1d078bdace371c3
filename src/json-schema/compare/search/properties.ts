import { holds } from "../terms/holds.js";
import { acceptsEverything, innerOf, partOf } from "../terms/term.js";
import { about, type Claim } from "./case.js";
import { type Fact, factsOf } from "./facts.js";

/** What a set of facts says about each property of an object, by its name. */
export class PropertyRules {
  /** The names that any of the facts mentions. */
  readonly names = new Set<string>();
  readonly members: Fact<"members">[];
  private readonly properties = new Map<string, Claim[]>();
  private readonly declared = new Set<string>();
  private readonly hasSender: boolean;
  private readonly isFreeForm: boolean;

  constructor(facts: readonly Claim[]) {
    this.members = factsOf(facts, "members", true);
    for (const fact of [...factsOf(facts, "property"), ...factsOf(facts, "required")]) {
      const { name, op } = fact.term.test;
      this.names.add(name);
      if (fact.sender) {
        this.declared.add(name);
      }
      if (op === "property" && fact.accepts) {
        this.properties.set(name, [...(this.properties.get(name) ?? []), about(fact, innerOf(fact.term))]);
      }
    }
    const senders = facts.filter(({ sender, accepts }) => sender && accepts);
    const lists = factsOf(senders, "property").length > 0;
    const rules = factsOf(senders, "members").filter(({ term }) => term.test.keyword !== "propertyNames");
    this.hasSender = lists || factsOf(senders, "kinds").length > 0;
    this.isFreeForm = rules.some(invitesAnything) || (!lists && rules.length === 0);
  }

  /** What is asked of the property's value. */
  claimsOn(name: string): Claim[] {
    const matching = this.members.filter(({ term }) => holds(partOf(term, 0), name));
    return [...(this.properties.get(name) ?? []), ...matching.map((fact) => about(fact, innerOf(fact.term)))];
  }

  /** A rule of which it cannot be told whether it covers the name. */
  doubtOn(name: string): Claim | undefined {
    const rule = this.members.find(({ term }) => holds(partOf(term, 0), name) === undefined);
    return rule && about(rule, partOf(rule.term, 0));
  }

  isListed(name: string): boolean {
    return this.properties.has(name);
  }

  /**
   * The convention: a sender keeps to the properties that its schema declares, by name, by pattern or with a
   * schema for all others. A free-form object can have others too, but none that the receiver gives a meaning.
   */
  canSend(name: string, isNamedByReceiver: boolean): boolean {
    const declares = (rule: Fact<"members">): boolean =>
      rule.sender && !invitesAnything(rule) && holds(partOf(rule.term, 0), name) !== false;
    return (
      !this.hasSender ||
      this.declared.has(name) ||
      this.members.some(declares) ||
      (this.isFreeForm && !isNamedByReceiver)
    );
  }
}

function invitesAnything({ term }: Fact<"members">): boolean {
  return term.test.keyword === "additionalProperties" && acceptsEverything(innerOf(term));
}
