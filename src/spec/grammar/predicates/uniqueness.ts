import {
  canBe,
  type Logic,
  not,
  notUnderstood,
  type Property,
  type Target,
  typedAtom,
} from "../meaning/target.js";
import { type Rule, rule } from "../parser/rule.js";
import { namesMember } from "../syntax/nouns.js";

export function uniquenessRules(): Rule[] {
  const repeats = not(unique);
  const repeatsNoun =
    (noun: string[]): Property =>
    (target) =>
      namesMember(target, noun) || /^(member|component)s?$/.test(noun.join())
        ? repeats(target)
        : notUnderstood();
  return [
    rule("quality", "[pairwise|mutually|all] <unique>", () => unique),
    rule(
      "complement",
      "<unique> (from (each other|one another|the others)|(within|in|across) (the|this) <array>)",
      () => unique,
    ),
    rule("complement", "duplicated|repeated|<present> (twice|more than once|multiple times)", () => repeats),
    rule("complement", "<present> (at most once|only once|once only)", () => unique),
    rule("predicate", "differ~ [from (each other|one another)]", () => unique),
    rule(
      "predicate",
      "repeat~ [<item>]|<appear> (twice|more than once|multiple times) [in (the|this) <array>]",
      () => repeats,
    ),
    rule("predicate", "repeat~ [<a>|any] {noun}", repeatsNoun),
    rule(
      "predicate",
      "<appear> (at most once|only once|once only|no more than once) [in (the|this) <array>]",
      () => unique,
    ),
    rule("content", "the same value", () => repeats),
    rule("content", "duplicate~|repeats|repetition~|duplication", () => repeats),
    rule("content", "[two] <duplicate> {noun}", repeatsNoun),
    rule("content", "(the same|<a>) {noun} (twice|more than once|multiple times)", repeatsNoun),
    rule("subject", "no two {noun}", (noun) => ({
      isNegative: true,
      about: (property) => (target) => (namesMember(target, noun) ? not(property)(target) : notUnderstood()),
    })),
    rule("complement", "equal|identical|the same|alike", () => repeats),
  ];
}

/** Said of an array or of its items. Of anything else, it compares with other objects, which no schema can. */
export function unique(target: Target): Logic {
  const isItem = target.subject.path?.at(-1) === "items";
  const array = isItem && target.parent ? { ...target.parent, isNegated: target.isNegated } : target;
  return canBe(array, "array") && array.type.kind !== "any"
    ? typedAtom(array, "array", "unique items", { kind: "unique" })
    : notUnderstood();
}
