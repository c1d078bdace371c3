import { either, memberStep, not, notUnderstood } from "../meaning/target.js";
import { type Match, type Modal, type Rule, rule } from "../parser/rule.js";
import { length } from "../predicates/bounds.js";
import { ofMembers } from "../predicates/types.js";
import { equalTo } from "../predicates/values.js";
import { joined } from "./series.js";

/** "Duplicates are not allowed", "Negative values MUST NOT be used". */
export function banRules(): Rule[] {
  return [
    rule("ban", "[is|are] [reserved and [is|are]] (<forbidden>|<discouraged>)", banLevel),
    rule(
      "ban",
      "[(is|are) reserved and] {modal} (be (<present>|allowed|permitted)|<appear>) [as (a|the) value]",
      ({ level, isNegated }) => (isNegated ? level : undefined),
    ),
    rule("statement", "{content+} {ban} {holder?}", ({ items }, level, subject, { tokens, has }) =>
      // "The value `a` is not allowed" bans that value, and not each string that contains it.
      has("value", "values", "string") ||
      tokens.slice(0, tokens[0]?.word === "the" ? 2 : 1).some(({ kind }) => kind === "literal")
        ? {
            level,
            subject,
            property: (target) =>
              memberStep(target) === "items" ? not(either(items))(target) : notUnderstood(),
          }
        : { level, subject, property: not(either(items)) },
    ),
    rule("statement", "[<a>|any] {nounPhrase+} {ban}", ({ items }, level, { has }) => ({
      level,
      property: has("array", "arrays", "list", "lists", "map", "maps", "object")
        ? not(either(items))
        : ofMembers(not(either(items))),
    })),
    rule(
      "statement",
      "([<a>|any] value~|anything) [that (is|are)] {complement+} {ban}",
      (complements, level, { tokens }) =>
        tokens.some(
          ({ word }, index) => /^(values?|anything)$/.test(word) && tokens[index + 1]?.kind === "word",
        )
          ? { level, property: ofMembers(not(joined(complements))) }
          : undefined,
    ),
    rule(
      "statement",
      "[the|<a>] [value~|name~|string~] [of] {value+} {ban}",
      ({ items }, level, { names, has }) =>
        // What is "not present" is a field, even if the table lacks it.
        (has("present", "provided", "specified", "set") && !has("value", "values")) ||
        items.some((value) => names.fields.includes(value) || /^"?\W"?$/.test(value))
          ? undefined
          : { level, property: ofMembers(not(either(items.map(equalTo)))) },
    ),
    rule("statement", "zero (and|or) {nounPhrase} {ban}", (phrase, level) => ({
      level,
      property: ofMembers(not(either([equalTo("0"), phrase]))),
    })),
    rule("statement", "the empty string {ban}", (level) => ({
      level,
      property: ofMembers(not(length({ ranges: [{ max: { limit: 0, exclusive: false } }] }))),
    })),
    rule("statement", "only {nounPhrase+} (is|are) <allowed>", ({ items }) => ({
      level: "MUST",
      property: ofMembers(either(items)),
    })),
    rule("statement", "no {content+} [is|are] <allowed>", ({ items }) => ({
      level: "MUST",
      property: not(either(items)),
    })),
  ];
}

export function banLevel({ has }: Match): Modal["level"] {
  return has("discouraged", "recommended") ? "SHOULD" : "MUST";
}
