import { both, canBe, either, memberStep, not, notUnderstood, type Property } from "../meaning/target.js";
import { type Match, type Rule, rule } from "../parser/rule.js";
import { ofMembers } from "../predicates/types.js";
import { isPlural } from "./nouns.js";
import { joined } from "./series.js";

/** How adjectives and nouns become what a verb says. These rules know no kind of predicate. */
export function phraseRules(): Rule[] {
  return [
    rule("quality", "non {quality}", not),
    rule("complement", "[<valid>|left] {quality}", (quality) => quality),
    rule("complement", "[<a>] {nounPhrase}", (phrase, match) =>
      isPluralPhrase(match) ? ofMembers(phrase) : phrase,
    ),
    rule("complement", "(not|never) {complement+}", (complements, match) =>
      goesOn(match) ? undefined : not(joined(complements)),
    ),
    rule("complement", "(in|of) [the] (form|format|shape) [of] [<a>] {nounPhrase}", (phrase) => phrase),
    rule("complement", "in [<a>|the] {nounPhrase} (form|format|notation|syntax)", (phrase) => phrase),
    rule("complement", "[<written>] [entirely|all] in {quality} [only]", (quality) => quality),
    rule("complement", "<written> (as|in) [<a>] {nounPhrase} [form|format|notation]", (phrase) => phrase),
    rule(
      "complement",
      "the (text|textual|string) (form|representation) of [<a>] {nounPhrase}",
      (phrase) => phrase,
    ),
    rule("complement", "(free|devoid) of {content+}", ({ items }) => not(either(items))),
    rule("modifier", "[,] with {content+}", joined),
    rule("complement", "with {content+}", (contents, { previous }) =>
      previous?.word === "," ? joined(contents) : undefined,
    ),
    rule("modifier", "[,] without {content+}", ({ items }) => not(either(items))),

    rule("content", "(no|neither) {content+}", ({ items, conjunction }, match) =>
      conjunction === "and" || goesOn(match) ? undefined : not(either(items)),
    ),
    rule(
      "content",
      "any {content}",
      (content) => (target) => (target.isNegated ? content(target) : notUnderstood()),
    ),
    rule("content", "both {content} and {content}", (first, second) => both([first, second])),
    rule("content", "[<a>|<only>] {nounPhrase} [only]", (phrase, match) => held(phrase, match)),

    rule("predicate", "<be> [either|both] {complement+}", (complements, { tokens }) => {
      if (complements.items.length > 1 && !complements.conjunction && tokens.at(-1)?.kind === "literal") {
        return undefined;
      }
      return tokens[1]?.word === "both" ? both(complements.items) : joined(complements);
    }),
    rule("predicate", "<be> neither {complement+}", ({ items }) => not(either(items))),
    rule("predicate", "<have> [either] {content+}", joined),
    rule(
      "predicate",
      "only <have> {content}",
      (content, { has }) =>
        (target) =>
          memberStep(target) || has("character", "characters") ? content(target) : notUnderstood(),
    ),
    rule(
      "predicate",
      "(only <have>|<have> <only>|<consist>) [<item> from [<following> [<choices>]]|the [following] <choices>] [:] {options}",
      ({ items }, { tokens }) =>
        tokens.at(-1)?.kind === "word"
          ? undefined
          : (target) => (memberStep(target) ? ofMembers(either(items))(target) : notUnderstood()),
    ),
    rule(
      "predicate",
      "<consist> {nounPhrase}",
      (phrase) => (target) => (memberStep(target) ? ofMembers(phrase)(target) : notUnderstood()),
    ),
    rule(
      "predicate",
      "(constitute~|(<have>|take~) the (form|format) of|fit~ (in|into|within)|parse~ as) <a> {nounPhrase}",
      (phrase) => phrase,
    ),
    rule(
      "predicate",
      "(<conform>|use~) [the|<a>] {nounPhrase} [format|form|syntax|notation]",
      (phrase) => phrase,
    ),
    rule("predicate", "(<conform>|use~) {quality}", (quality) => quality),
    rule("predicate", "[do|does] (not|never) {predicate+}", (predicates, match) =>
      goesOn(match) || /^(must|shall|should|may|can)$/.test(match.previous?.word ?? "")
        ? undefined
        : not(joined(predicates)),
    ),
    rule("predicate", "neither {predicate} [,] nor {predicate}", (first, second) =>
      not(either([first, second])),
    ),
  ];
}

/** "Not a or b" denies both, so the phrase does not end after "a". "Or if" and "or `b` is" open another test. */
function goesOn({ rest }: Match): boolean {
  const next = rest.map(({ word }) => word || "`").join(" ");
  return /^(, )?n?or /.test(next) && !/^(, )?or (if|when|it|this|` (is|are|has|equals))\b/.test(next);
}

/** Whether the phrase has no article and a noun in the plural. */
export function isPluralPhrase({ tokens }: Match): boolean {
  const words = tokens.map(({ word }) => word);
  const end = words.findIndex(
    (word) => /^(of|with|that|which|between|at|no|in|from|than|\w+ing)$/.test(word) && word !== "string",
  );
  const head = end < 0 ? words : words.slice(0, end);
  return !/^an?$/.test(words[0] ?? "") && head.some((word) => isPlural(word) && word !== "https");
}

/** "Contain valid URLs" speaks of each item, and "contain no empty string" too. Of a string, "contain a URL" is "be". */
function held(phrase: Property, match: Match): Property {
  return (target) => {
    if (memberStep(target) && !canBe(target, "string")) {
      const isOfEach = target.isNegated
        ? !match.has("only")
        : isPluralPhrase(match) && (match.has("only") || !match.previous?.word.startsWith("includ"));
      return isOfEach ? ofMembers(phrase)(target) : notUnderstood();
    }
    const isWhole = match.has("valid", "formed", "value") || match.previous?.word === "hold";
    return isWhole && !target.isNegated ? phrase(target) : notUnderstood();
  };
}
