import { either, not, type Property } from "../meaning/target.js";
import { type Clause, type Match, type Rule, rule, type Subject } from "../parser/rule.js";
import { bounded } from "../predicates/bounds.js";
import { ofMembers } from "../predicates/types.js";
import { isPluralPhrase } from "./phrases.js";
import { joined } from "./series.js";

/** Words that make a phrase a limit, where no keyword says that it is one. */
const limitWords =
  /^(least|most|min|max|minimum|maximum|between|from|than|exactly|only|no|non|none|not|never|up|one|either|unique|distinct|positive|nonempty|nonnegative|range|limited|exclusive|conflicts|requires|multiple|more|fewer|less|[≤≥<>])$/;

/** Clauses with no keyword: "At most 4 entries.", "Minimum: 1.", "It is never empty." */
export function fragmentRules(): Rule[] {
  const fragment = (property: Property, match: Match, subject?: Subject): Clause | undefined =>
    isLimit(match) ? { level: "MUST", subject, property, isFragment: true } : undefined;
  return [
    rule("statement", "[either] {complement+}", (complements, match) =>
      // "Unique names." and "Positive weights." only say what the field holds.
      isPluralPhrase(match) &&
      !match.has("only") &&
      !match.tokens.some(({ kind }) => kind === "number") &&
      !match.has("one", "least", "most")
        ? undefined
        : fragment(joined(complements), match),
    ),
    rule("statement", "no {content+} [<allowed>]", ({ items }, match) => fragment(not(either(items)), match)),
    rule("statement", "{subject?} {predicate}", (subject, predicate, match) =>
      fragment(predicate, match, subject),
    ),
    rule("statement", "(all|each|none) {complement}", (complement, match) =>
      fragment(ofMembers(match.tokens[0]?.word === "none" ? not(complement) : complement), match),
    ),
    rule(
      "statement",
      "[the|its] (minimum|min|maximum|max|(lowest|smallest|highest|largest) <allowed>|(lower|upper) (limit|bound)) [.] [<allowed>] {measure?} [value] [<allowed>] [is|of|:|=|<must> be] {amount}",
      (subject, { number, unit }, { has }) => {
        const side = has("minimum", "min", "lowest", "smallest", "lower") ? "min" : "max";
        return {
          level: "MUST",
          subject,
          property: bounded({ ranges: [{ [side]: { limit: number, exclusive: false } }], unit }),
        };
      },
    ),
    rule(
      "statement",
      "[the] ([<allowed>] range|<allowed> values) [is|are|:|range] {quantity}",
      (quantity) => ({
        level: "MUST",
        property: ofMembers(bounded(quantity)),
      }),
    ),
    rule("statement", "{measure} : {quantity}", (subject, quantity) => ({
      level: "MUST",
      subject,
      property: bounded(quantity),
    })),
  ];
}

export function isLimit({ tokens }: Match): boolean {
  return tokens.some(
    ({ word }, at) =>
      (word === "or" && tokens[0]?.kind === "literal") ||
      limitWords.test(word) ||
      (word === "to" && tokens[at - 1]?.kind === "number"),
  );
}
