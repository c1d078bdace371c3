import { isPluralPhrase } from "./phrases.js";
import { bounded, length } from "./predicates/bounds.js";
import { hasField, present } from "./predicates/presence.js";
import { ofMembers } from "./predicates/types.js";
import { equalTo } from "./predicates/values.js";
import { type Clause, type Match, type Modal, type Rule, rule, type Subject } from "./rule.js";
import { joined, mapSeries } from "./series.js";
import { both, either, fieldTarget, memberStep, not, notUnderstood, type Property } from "./target.js";

/** Words that make a phrase a limit, where no keyword says that it is one. */
const limitWords =
  /^(least|most|min|max|minimum|maximum|between|from|than|exactly|only|no|non|none|not|never|up|one|either|unique|distinct|positive|nonempty|nonnegative|range|limited|exclusive|conflicts|requires|multiple|more|fewer|less|[≤≥<>])$/;

/** One clause without its condition: who says what of which subject. */
export function statementRules(): Rule[] {
  return [
    rule("modal", "<must> [not|never]", (match) => modal("MUST", match)),
    rule("modal", "<should> [not|never]", (match) => modal("SHOULD", match)),
    rule("modal", "<may>|(is|are) (allowed|permitted) to", () => ({ level: "MAY", isNegated: false })),
    // In capitals, "MAY NOT" can also mean "need not".
    rule("modal", "<may> (not|never)|(is|are) not (allowed|permitted) to", ({ tokens }) =>
      tokens[0]?.text === "MAY" ? undefined : { level: "MUST", isNegated: true },
    ),

    rule(
      "statement",
      "{subject?} {modal} [all|each|to] {predicate+}",
      (subject, keyword, predicates, match) =>
        // "They MUST NOT all be zero" denies less than it seems to.
        keyword.isNegated && /\bnot all\b/.test(wordsOf(match))
          ? undefined
          : clause(subject, keyword, joined(predicates), match),
    ),
    rule("statement", "{fields} {modal} both {predicate}", ({ items }, { level, isNegated }, predicate) => {
      const property = both(items.map((name) => (target) => predicate(fieldTarget(target, name))));
      return items.length === 2 ? { level, property: isNegated ? not(property) : property } : undefined;
    }),
    rule(
      "statement",
      "{subject?} {modal} only {predicate}",
      (subject, { level, isNegated }, property, match) =>
        isNegated || !/\bonly (be|appear|exist|occur)\b/.test(wordsOf(match))
          ? undefined
          : { level, subject, property, isRestricted: true },
    ),
    rule(
      "statement",
      "it is (recommended|required) that {subject} [<must>|should] {predicate+}",
      (subject, predicates, { has }) => ({
        level: has("recommended") ? "SHOULD" : "MUST",
        subject,
        property: joined(predicates),
      }),
    ),
    rule("statement", "there {modal} be {content+}", (keyword, contents, match) =>
      clause(undefined, keyword, joined(contents), match),
    ),
    rule("statement", "{quantity} {modal} be <present>", (quantity, keyword, match) =>
      clause(
        undefined,
        keyword,
        (target) => (memberStep(target) ? length(quantity)(target) : notUnderstood()),
        match,
      ),
    ),
    rule("statement", "{quantity} (is|are) (<required>|<allowed>)", (quantity, match) =>
      isLimit(match) ? { level: "MUST", property: length(quantity) } : undefined,
    ),
    ...presenceStatements(),
    ...authorStatements(),
    ...banStatements(),
    ...fragments(),
  ];
}

function presenceStatements(): Rule[] {
  return [
    rule("statement", "{subject?} [is|are|becomes] [only] (<required>|recommended)", (subject, { has }) => ({
      level: has("recommended") ? "SHOULD" : "MUST",
      subject,
      property: present,
      isRequirement: true,
    })),
    rule("statement", "{subject?} [is|are] (<forbidden>|<discouraged>)", (subject, match) =>
      match.has("invalid", "rejected", "error", "valid") || (subject && !namesField(match))
        ? undefined
        : { level: banLevel(match), subject, property: not(present) },
    ),
    rule(
      "statement",
      "{subject?} [is|are] (optional|not <required>|[only] <allowed>)",
      (subject, { has }) => ({
        level: "MAY",
        subject,
        property: present,
        isRestricted: has("only"),
      }),
    ),
    rule(
      "statement",
      "{subject?} [is|are] (only <allowed>|<allowed> only) <alongside> {fields}",
      (subject, fields) => ({
        level: "MUST",
        subject,
        property: either([not(present), mapSeries(fields, hasField)]),
      }),
    ),
  ];
}

/** "You MUST set `a`" binds the document, since its author does nothing but write it. */
function authorStatements(): Rule[] {
  const signed = (keyword: Modal, property: Property, match: Match): Clause =>
    clause(undefined, keyword, property, match);
  return [
    rule("statement", "<author> {modal} [only] <supply> {group}", signed),
    rule(
      "statement",
      "<author> {modal} [only] <supply> [both] {fields} [<together>]",
      (keyword, fields, match) =>
        signed(
          keyword,
          match.has("both", "together") ? both(fields.items.map(hasField)) : mapSeries(fields, hasField),
          match,
        ),
    ),
    rule("statement", "<author> {modal} (<omit>|leave) {fields} [out]", (keyword, fields, match) =>
      signed(
        keyword,
        mapSeries(fields, (name) => not(hasField(name))),
        match,
      ),
    ),
    rule("statement", "<author> {modal} <supply> {content}", (keyword, content, match) =>
      signed(
        keyword,
        (target) => (memberStep(target) || keyword.isNegated ? content(target) : notUnderstood()),
        match,
      ),
    ),
    rule("statement", "<author> {modal} <supply> <a> {nounPhrase}", (keyword, phrase, match) =>
      signed(keyword, (target) => (memberStep(target) ? notUnderstood() : phrase(target)), match),
    ),
    rule(
      "statement",
      "it is an error to <supply> {field} (without|<alongside>) {field}",
      (field, other, { has }) => ({
        level: "MUST",
        property: either([not(hasField(field)), has("without") ? hasField(other) : not(hasField(other))]),
      }),
    ),
  ];
}

/** "Duplicates are not allowed", "Negative values MUST NOT be used". */
function banStatements(): Rule[] {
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
      "[<a>|any] value~ [that (is|are)] {complement+} {ban}",
      (complements, level, { tokens }) =>
        tokens.some(({ word }, index) => /^values?$/.test(word) && tokens[index + 1]?.kind === "word")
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

/** Clauses with no keyword: "At most 4 entries.", "Minimum: 1.", "It is never empty." */
function fragments(): Rule[] {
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

function wordsOf({ tokens }: Match): string {
  return tokens.map(({ word }) => word).join(" ");
}

function isLimit({ tokens }: Match): boolean {
  return tokens.some(
    ({ word }, at) => limitWords.test(word) || (word === "to" && tokens[at - 1]?.kind === "number"),
  );
}

function namesField(match: Match): boolean {
  return match.tokens[0]?.kind === "literal" || match.has("it", "this", "field", "property", "member");
}

function banLevel({ has }: Match): Modal["level"] {
  return has("discouraged", "recommended") ? "SHOULD" : "MUST";
}

function modal(level: Modal["level"], { has }: Match): Modal {
  return { level, isNegated: has("not", "never") };
}

/** "MAY" forbids where it grants no more than something: "MAY have at most 3 items", "No key may be empty". */
function clause(
  subject: Subject | undefined,
  { level, isNegated }: Modal,
  property: Property,
  match: Match,
): Clause {
  const restricts =
    subject?.isNegative ||
    /\b(only|at most|up to|maximum|no (more|longer|greater) than)\b/.test(wordsOf(match));
  return {
    level: level === "MAY" && restricts ? "MUST" : level,
    subject,
    property: isNegated ? not(property) : property,
  };
}
