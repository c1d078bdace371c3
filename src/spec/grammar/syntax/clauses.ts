import { either, fieldTarget, not, objectTarget, type Property } from "../meaning/target.js";
import {
  type Clause,
  type Condition,
  type Match,
  type Rule,
  rule,
  type Series,
  type Test,
} from "../parser/rule.js";
import { hasField } from "../predicates/presence.js";
import { equalTo } from "../predicates/values.js";
import { joined, mapSeries } from "./series.js";

/** Conditions, and the ways in which clauses make a sentence. */
export function clauseRules(): Rule[] {
  const condition =
    (kind: Condition["kind"]) =>
    (tests: Series<Test>): Condition | undefined =>
      tests.items.length > 1 && !tests.conjunction ? undefined : { kind, tests };
  const single = (property: Property): Condition => ({ kind: "if", tests: { items: [complete(property)] } });
  const otherwise: Condition = { kind: "otherwise", tests: { items: [] } };
  return [
    rule("test", "{subject} {predicate+}", (subject, predicates, match) => ({
      subject,
      property: joined(predicates),
      refersBack: refersBack(match),
    })),
    rule("test", "{subject} are both {complement}", (subject, property) => ({ subject, property })),
    rule("test", "no {field} is <present>", (field) => complete(not(hasField(field)))),
    rule("test", "there is (no|<a>) {field}", (field, { has }) =>
      complete(has("no") ? not(hasField(field)) : hasField(field)),
    ),
    rule("test", "<author> <supply> {fields}", (fields) => complete(mapSeries(fields, hasField))),
    rule("test", "{group} (is|are) <present>", complete),

    // "If present", "when `true`".
    rule("condition", "(<if>|<unless>) {complement+}", (complements, { tokens, names, has }) =>
      tokens.some(({ text, kind }) => kind === "literal" && names.fields.includes(text))
        ? undefined
        : {
            kind: has("unless", "except") ? "unless" : "if",
            tests: { items: [{ property: joined(complements) }] },
          },
    ),
    rule("condition", "<if> {test+}", condition("if")),
    rule("condition", "<unless> {test+}", condition("unless")),
    rule("condition", "only <if> {test+}", condition("only if")),
    rule(
      "condition",
      "(if [,] and only if [,]|when [,] and only when [,]|iff|exactly when) {test+}",
      condition("iff"),
    ),
    rule("condition", "in the (presence|absence) of {fields}", (fields, { has }) =>
      single(has("absence") ? not(either(fields.items.map(hasField))) : mapSeries(fields, hasField)),
    ),
    rule("condition", "for {field} [of|=|set to|equal to] {value+}", (field, { items }) =>
      single((target) => either(items.map(equalTo))(fieldTarget(target, field))),
    ),
    rule("condition", "(for|in|on) [<a>|any] {noun} (whose|where|in which) {test+}", (_noun, tests) =>
      condition("if")(tests),
    ),
    rule("condition", "with {field} (set to|equal to|=) {value+}", (field, { items }) =>
      single((target) => either(items.map(equalTo))(fieldTarget(target, field))),
    ),
    rule("condition", "(with|without) {field} <present>", (field, { has }) =>
      single(has("without") ? not(hasField(field)) : hasField(field)),
    ),
    rule("condition", "<otherwise>", () => otherwise),

    rule("clause", "{statement} {ending?}", (statement, ending, match) => ({
      ...statement,
      refersBack: refersBack(match),
      conditions: ending && [ending],
    })),
    rule("ending", "[,] {condition}", (ending) => ending),
    rule("ending", "'(' {condition} ')'", (ending) => ending),
    rule(
      "clause",
      "(<a>|any|each|every) object (with|(that|which) <have>|<have>) {field} {statement}",
      (field, statement) =>
        statement.subject
          ? undefined
          : withCondition(
              { ...statement, subject: { about: (property) => (target) => property(objectTarget(target)) } },
              { ...single(hasField(field)), isLeading: true },
            ),
    ),
    rule("clause", "{condition} [,|:] [then] {clause}", (first, clause) =>
      withCondition(clause, { ...first, isLeading: true }),
    ),
    rule("clause", "{subject} (,|'(') {condition} (,|')') {clause}", (subject, middle, clause) =>
      clause.subject ? undefined : withCondition({ ...clause, subject }, middle),
    ),
    rule(
      "continuation",
      "(<and>|,|;|; <and>|[,] (while|whereas)) {clause}",
      (clause, { tokens: [mark, next] }) => {
        const joint = ({ ";": "semicolon", and: "and", as: "and" } as const)[mark?.word ?? ""] ?? "pause";
        return {
          ...clause,
          joint,
          standsAlone: joint === "semicolon" || /^(all|each|none|no)$/.test(next?.word ?? ""),
        };
      },
    ),
    rule("sentence", "[<filler> [,|:]] {clause} {continuation*}", (first, rest) => {
      // After a keyword, a phrase with none goes on from it, and is read with it.
      const isCutOff = ({ isFragment, standsAlone, conditions }: Clause): boolean =>
        isFragment === true &&
        (first.level !== "MUST" || (!standsAlone && !conditions?.some(({ isLeading }) => isLeading)));
      return (!first.isFragment || first.conditions) && rest.some(isCutOff) ? undefined : [first, ...rest];
    }),
  ];
}

function complete(property: Property): Test {
  return { property, isComplete: true };
}

function refersBack({ tokens }: Match): boolean {
  return /^(it|its|they|their)$/.test(tokens[0]?.word ?? "");
}

function withCondition(clause: Clause, condition: Condition): Clause {
  return { ...clause, conditions: [condition, ...(clause.conditions ?? [])] };
}
