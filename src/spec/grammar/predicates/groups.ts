import {
  both,
  either,
  type Logic,
  not,
  notUnderstood,
  objectTarget,
  type Property,
  type Target,
} from "../meaning/target.js";
import { type Quantity, type Rule, rule } from "../parser/rule.js";
import { namesMember, namesValue } from "../syntax/nouns.js";
import { mapSeries } from "../syntax/series.js";
import { length } from "./bounds.js";
import { hasField, implies, present } from "./presence.js";

const parties =
  /^(tool|client|server|service|implementation|consumer|reader|processor|request|response|reply|call)$/;

/** How many of several fields an object has: at least one, at most one, all or none. */
export function groupRules(): Rule[] {
  const atLeastOne = (names: readonly string[]): Property => either(names.map(hasField));
  const exactlyOne = (names: readonly string[]): Property => both([atLeastOne(names), atMostOne(names)]);
  const group = (count: string, read: (names: readonly string[]) => Property): Rule =>
    rule("group", `${count} (of|among) [either] [:] {fields}` as "{fields}", ({ items }) =>
      items.length > 1 ? read(items) : undefined,
    );
  return [
    // A bare "one of" does not say that two are too many, nor "only one of" that none is too few.
    group("([<atLeast>] one|one or (more|both))", atLeastOne),
    group("(<atMost> one|only one)", atMostOne),
    group("((exactly|precisely) one|one [,] and only one [,])", exactlyOne),
    group("more than one", (names) => not(atMostOne(names))),
    rule("group", "either {fields}", ({ items, conjunction }) =>
      conjunction === "or" ? atLeastOne(items) : undefined,
    ),
    rule("group", "[either|one of] {fields} <notBoth> [,]", ({ items }) =>
      items.length === 2 ? exactlyOne(items) : undefined,
    ),
    rule(
      "statement",
      "{group} {modal} (<be> <present>|<appear>) [<together>|at a time|in (the|this|an) object]",
      (property, modal, match) => ({
        level: modal.level === "MAY" && match.has("most", "only", "no") ? "MUST" : modal.level,
        property: modal.isNegated ? not(property) : property,
      }),
    ),
    rule("statement", "{group} (is|are) (<required>|<allowed>)", (property, { has }) =>
      has("required", "mandatory") !== has("most", "only", "no") || has("exactly")
        ? { level: "MUST", property }
        : undefined,
    ),
    rule(
      "statement",
      "[either|one of] {fields} (<must> <be> <present>|is <required>) <notBoth>",
      ({ items }) => (items.length === 2 ? { level: "MUST", property: exactlyOne(items) } : undefined),
    ),
    rule(
      "statement",
      "[both] {fields} {modal} ([both] (<be> (<present>|combined)|<appear>) <together>|be combined|coexist)",
      ({ items, conjunction }, { level, isNegated }) => {
        if (items.length < 2 || conjunction === "or" || (isNegated && items.length > 2)) {
          return undefined;
        }
        return { level, property: isNegated ? atMostOne(items) : allOrNone(items) };
      },
    ),
    rule(
      "statement",
      "{fields} {modal} [either] (be [either] both|both be) <present> or [both] [be] [both] <absent>",
      ({ items }, { level, isNegated }) => (isNegated ? undefined : { level, property: allOrNone(items) }),
    ),
    rule(
      "statement",
      "[either] both {fields} <must> be <present> [,] or neither [of them] [<must> be|is]",
      ({ items }) => ({ level: "MUST", property: allOrNone(items) }),
    ),
    rule("statement", "[either] both or neither of {fields} <must> be <present>", ({ items }) => ({
      level: "MUST",
      property: allOrNone(items),
    })),
    rule("statement", "its presence requires {fields} [to be <present>]", (fields) => ({
      level: "MUST",
      property: implies(present, mapSeries(fields, hasField)),
    })),
    rule("statement", "<supply> both {fields} [<together>] (is <forbidden>)", ({ items }) =>
      items.length === 2 ? { level: "MUST", property: atMostOne(items) } : undefined,
    ),
    rule(
      "statement",
      "it is (an error|invalid|not allowed) to <supply> both {fields} [<together>]",
      ({ items }) => (items.length === 2 ? { level: "MUST", property: atMostOne(items) } : undefined),
    ),
    rule("statement", "{fields} are <exclusive> [with each other]", ({ items }) =>
      items.length > 1 ? { level: "MUST", property: atMostOne(items) } : undefined,
    ),
    // Whatever the sentence calls the thing that has this row's field, it is the object.
    rule(
      "statement",
      "(<a>|each|every) {word} {modal} (have|contain|include|specify|define|declare|set) {content}",
      ({ word }, { level, isNegated }, property, { names }) =>
        names.own === undefined || parties.test(word)
          ? undefined
          : { level, property: (target) => property({ ...objectTarget(target), isNegated }) },
    ),
    rule(
      "statement",
      "(<a>|the|this|each|every) {word} [object] {modal} (have|contain|include|specify|define|declare|list) {quantity}",
      ({ word }, keyword, quantity, { has }) =>
        parties.test(word) || (keyword.level === "MAY" && !has("most", "up", "no"))
          ? undefined
          : {
              level: keyword.level === "SHOULD" ? "SHOULD" : "MUST",
              property: countInField(word, quantity, keyword.isNegated),
            },
    ),
    rule("content", "{group}", (property) => (target) => ofObject(target, property)),
    rule(
      "content",
      "[both] {fields}",
      (fields, match) => (target) =>
        ofObject(target, match.has("both") ? both(fields.items.map(hasField)) : mapSeries(fields, hasField)),
    ),
  ];
}

/** "A shop MUST NOT have more than 4 signs", in the row of `signs`. Only a maximum holds for any holder of the field. */
function countInField(holder: string, quantity: Quantity, isNegated: boolean): Property {
  return (target) => {
    const { unit, ranges } = quantity;
    const isMaximum = ranges.every((range) => (isNegated ? range.max : range.min) === undefined);
    const isOfField = unit?.kind === "noun" && namesMember(target, unit.words);
    const isHolder = !namesMember(target, [holder]) && !namesValue(target, [holder]);
    return isMaximum && isOfField && isHolder ? length(quantity)({ ...target, isNegated }) : notUnderstood();
  };
}

function ofObject(target: Target, property: Property): Logic {
  return target.subject.field === undefined && !target.subject.path ? property(target) : notUnderstood();
}

function atMostOne(names: readonly string[]): Property {
  const pairs = names.flatMap((name, index) =>
    names.slice(index + 1).map((other) => both([hasField(name), hasField(other)])),
  );
  return not(either(pairs));
}

function allOrNone(names: readonly string[]): Property {
  return implies(either(names.map(hasField)), both(names.map(hasField)));
}
