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
} from "../meaning/target.js";
import { type Rule, rule, type Series } from "../parser/rule.js";
import { mapSeries } from "../syntax/series.js";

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
    rule("fields", "[<following> <field> [:]] {field+} [respectively]", (fields, { rest }) => {
      // "`a`, `b`" is not the whole of "`a`, `b` and `c`".
      const goesOn =
        /^(,|and|or)$/.test(rest[0]?.word ?? "") && rest.slice(1, 3).some(({ kind }) => kind === "literal");
      return fields.items.length > 1 && !fields.conjunction && goesOn ? undefined : fields;
    }),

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
  ];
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

export function implies(premise: Property, conclusion: Property): Property {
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
