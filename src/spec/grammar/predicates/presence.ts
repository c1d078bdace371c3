import { type Rule, rule, type Series } from "../rule.js";
import { mapSeries } from "../series.js";
import {
  both,
  canBe,
  either,
  fieldTarget,
  type Logic,
  not,
  notUnderstood,
  type Property,
  type Target,
  thisField,
} from "../target.js";

/** Which fields an object has: required and forbidden ones, and those that need or exclude each other. */
export function presenceRules(): Rule[] {
  const absent = not(present);
  return [
    rule("field", "[the|<a>] [sibling] [<field>] {literal} [<field>]", ({ text }, { names }) => {
      const name = text.replace(/^"(.*)"$/, "$1");
      return name === text || names.fields.includes(name) ? name : undefined;
    }),
    rule("field", "[the] {word} [<field>]", ({ text }, { names, has, tokens }) =>
      names.fields.includes(text) && (!has("the") || tokens.length > 2) ? text : undefined,
    ),
    rule("field", "this [<field>|one]|it", () => thisField),
    rule("fields", "[<following> <field> [:]] {field+} [respectively]", (fields) => fields),

    rule(
      "complement",
      "[explicitly] <present> [in (the|this) object]",
      ({ has }) =>
        (target) =>
          // A flag that "is set" can be one that is true.
          has("set") && target.isInCondition && canBe(target, "boolean") ? notUnderstood() : present(target),
    ),
    rule("complement", "<absent>", () => absent),
    rule("predicate", "<appear>", () => present),
    rule(
      "predicate",
      "(<be> (<present>|combined)|<appear>|coexist~) <alongside> [either|any of] {fields}",
      (fields) => alongside(fields),
    ),
    rule(
      "predicate",
      "(<be> <present>|<appear>) (without|in the absence of) {fields}",
      (fields) => (target) =>
        target.isNegated
          ? implies(present, mapSeries(fields, hasField))({ ...target, isNegated: false })
          : notUnderstood(),
    ),
    rule(
      "predicate",
      "(only (<be> <present>|<appear>)|(<be> <present>|<appear>) only|<be> (only <allowed>|<allowed> only)) <alongside> {fields}",
      (fields) => implies(present, mapSeries(fields, hasField)),
    ),
    rule(
      "predicate",
      "(require~|depend~ on|need~|<be> accompanied by) [the presence of|that] {fields} [[to] be <present>]",
      (fields, { has }) =>
        // "Depends on `mode`" mostly means that its meaning does.
        has("depend", "depends") && !has("presence")
          ? undefined
          : implies(present, mapSeries(fields, hasField)),
    ),
    rule("complement", "(<exclusive>|exclusive) (with|of|to) {fields}", ({ items }) =>
      not(alongside({ items, conjunction: "or" })),
    ),
    rule("predicate", "<be> <present> (if|when|whenever) {field} is", (field) =>
      implies(hasField(field), present),
    ),
    rule("predicate", "accompany~ {field}", (field) => implies(hasField(field), present)),
    rule("predicate", "(conflict~ with|exclude~) {fields}", ({ items }) =>
      not(alongside({ items, conjunction: "or" })),
    ),
    rule(
      "statement",
      "(setting|specifying|providing|using|the presence of) {field} (requires|makes) {fields} [<required>|to be <present>]",
      (field, fields, match) =>
        match.has("makes") === match.has("required", "mandatory")
          ? { level: "MUST", property: implies(hasField(field), mapSeries(fields, hasField)) }
          : undefined,
    ),
    ...groupRules(),
  ];
}

function groupRules(): Rule[] {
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
    rule("statement", "{fields} are <exclusive> [with each other]", ({ items }) =>
      items.length > 1 ? { level: "MUST", property: atMostOne(items) } : undefined,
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

function ofObject(target: Target, property: Property): Logic {
  return target.subject.field === undefined && !target.subject.path ? property(target) : notUnderstood();
}

export function present(target: Target): Logic {
  const { subject, isNegated, isLength, isInCondition, context } = target;
  const step = subject.path?.at(-1);
  if (subject.field === undefined || (step && !isInCondition) || (isLength && !isInCondition)) {
    return notUnderstood();
  }
  if (context.isPatterned && subject.field === context.field?.name) {
    return notUnderstood();
  }
  return { subject: { field: subject.field }, predicate: { kind: isNegated ? "absent" : "present" } };
}

export function hasField(name: string): Property {
  return (target) => present(fieldTarget(target, name));
}

function implies(premise: Property, conclusion: Property): Property {
  return (target) => (target.isNegated ? notUnderstood() : either([not(premise), conclusion])(target));
}

/** Under a "not", "with `a` or `b`" excludes each. Otherwise it asks for them. */
function alongside(fields: Series<string>): Property {
  return (target) => {
    if (
      fields.items.some((name) => fieldTarget(target, name).subject.field === target.subject.field) ||
      target.isInCondition
    ) {
      return notUnderstood();
    }
    const others = mapSeries(fields, hasField);
    return target.isNegated ? both([present, others])(target) : implies(present, others)(target);
  };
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
