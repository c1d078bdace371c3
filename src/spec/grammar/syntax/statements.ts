import {
  both,
  either,
  fieldTarget,
  memberStep,
  not,
  notUnderstood,
  type Property,
} from "../meaning/target.js";
import { type Clause, type Match, type Modal, type Rule, rule, type Subject } from "../parser/rule.js";
import { length } from "../predicates/bounds.js";
import { hasField, present } from "../predicates/presence.js";
import { banLevel } from "./bans.js";
import { isLimit } from "./fragments.js";
import { joined, mapSeries } from "./series.js";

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
        // "It MUST be used" tells a tool what to do with the field.
        (
          keyword.isNegated
            ? /\bnot all\b/.test(wordsOf(match))
            : /\bbe used$/.test(wordsOf(match)) && match.rest[0]?.word !== "only"
        )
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
    rule(
      "statement",
      "<author> {modal} (keep|leave|make|set) {whole} [to] {complement}",
      (keyword, subject, complement, match) =>
        match.has("out") ? undefined : clause(subject, keyword, complement, match),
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

function wordsOf({ tokens }: Match): string {
  return tokens.map(({ word }) => word).join(" ");
}

function namesField(match: Match): boolean {
  return match.tokens[0]?.kind === "literal" || match.has("it", "this", "field", "property", "member");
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
