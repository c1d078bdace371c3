import type { StatedConstraint } from "../format/constraint.js";
import { describePredicate, describeSubject } from "../format/constraint-words.js";
import type { FieldType } from "../format/format.js";
import { canonicalJson } from "../json/values.js";
import type { Spec, SpecField, SpecObject } from "../spec/model.js";
import type { Effect, SpecChange } from "./change.js";
import { isOnFieldValue, missingFrom } from "./constraints.js";
import { type Counterparts, nameField } from "./counterparts.js";
import type { ValueChange, ValueComparer } from "./values.js";

/** A field that both texts have. */
interface FieldPair {
  old: SpecField;
  current: SpecField;
  oldObject: SpecObject;
  object: SpecObject;
}

/** By default it is the field's own. */
interface FieldEffect extends Effect {
  anchor?: string;
  subject?: string;
}

const presenceWords: Record<SpecField["presence"], string> = {
  required: "REQUIRED",
  recommended: "RECOMMENDED",
  optional: "OPTIONAL",
  discouraged: "NOT RECOMMENDED",
};

const valueEffects: Record<Exclude<ValueChange, "same">, Effect> = {
  wider: { bump: "minor", message: "accepts more values" },
  narrower: { bump: "major", message: "refuses values that it accepted" },
  unknown: { bump: "major", message: "cannot be shown to accept all that it did" },
};

export function compareField(pair: FieldPair, texts: Counterparts, values: ValueComparer): SpecChange[] {
  const { old, current, object } = pair;
  const effects = [
    comparePresence(pair, values),
    compareValues(pair, texts, values),
    compareDefault(old, current),
    ...compareDeprecation(old, current),
  ];
  return effects
    .filter((effect) => effect !== undefined)
    .map(({ bump, message, anchor = current.anchor, subject = nameField(current, object) }: FieldEffect) => ({
      bump,
      action: "altered",
      subject: "field",
      anchor,
      message: `${subject} ${message}.`,
    }));
}

export function compareDeprecation(old: { deprecated?: true }, current: { deprecated?: true }): Effect[] {
  const message = current.deprecated ? "is now deprecated" : "is no longer deprecated";
  return old.deprecated === current.deprecated ? [] : [{ bump: "minor", message }];
}

function comparePresence(
  { old, current, oldObject, object }: FieldPair,
  values: ValueComparer,
): Effect | undefined {
  const [before, after] = [presenceOf(old, oldObject, values), presenceOf(current, object, values)];
  if (before === after) {
    return undefined;
  }
  return {
    bump: after === "required" ? "major" : "minor",
    message: `is now ${presenceWords[after]}, and was ${presenceWords[before]}`,
  };
}

/** A sentence can require a field that its mark only recommends. */
export function presenceOf(
  { name, presence }: SpecField,
  object: SpecObject,
  values: ValueComparer,
): SpecField["presence"] {
  const requiresIt = ({ level, subject, predicate, when }: StatedConstraint): boolean =>
    level === "MUST" && subject.field === name && predicate.kind === "present" && when === undefined;
  return values.constraintsOf(object).some(requiresIt) ? "required" : presence;
}

function compareDefault(old: SpecField, current: SpecField): Effect | undefined {
  const [before, after] = [old, current].map((field) =>
    field.default === undefined ? "no default" : `the default \`${canonicalJson(field.default)}\``,
  );
  return before === after ? undefined : { bump: "minor", message: `now has ${after}, and had ${before}` };
}

function compareValues(pair: FieldPair, texts: Counterparts, values: ValueComparer): FieldEffect | undefined {
  const { old, current, oldObject, object } = pair;
  if (isUnreadable(old, texts.old) || isUnreadable(current, texts.current)) {
    const side = isUnreadable(current, texts.current) ? "new" : "old";
    const message = `has a type that cannot be read in the ${side} text, so its values were not compared`;
    return typeCells(old) === typeCells(current) ? undefined : { bump: "patch", message };
  }
  const limitsIn = (owner: SpecObject): StatedConstraint[] =>
    values.constraintsOf(owner).filter((each) => isOnFieldValue(each) && each.subject.field === current.name);
  const [oldLimits, limits] = [limitsIn(oldObject), limitsIn(object)];
  if (JSON.stringify([old.type, oldLimits]) === JSON.stringify([current.type, limits])) {
    return undefined;
  }
  const change = values.compare(values.schemaOf(oldObject, old), values.schemaOf(object, current));
  if (change === "same") {
    return undefined;
  }
  const { bump, message } = valueEffects[change];
  const [oldType, type] = [describeType(old.type, texts.old), describeType(current.type, texts.current)];
  const [gained, lost] = [missingFrom(oldLimits, limits), missingFrom(limits, oldLimits)];
  const [cause] = [...gained, ...lost];
  if (cause && oldType === type && ![old.anchor, current.anchor].includes(cause.anchor)) {
    // One sentence of the section can limit the keys of every map. Each then gives the same change.
    const isOnKeys = cause.subject.path?.[0] === "keys" && cause.anchor !== object.anchor;
    const subject = `The rule for ${isOnKeys ? `the maps of the ${object.title}` : nameField(current, object)}`;
    const [before, after] = [lost, gained].map((list) => describeLimits(list) || "none");
    return {
      bump,
      anchor: cause.anchor,
      subject,
      message: `${message}: it is now ${after}, and was ${before}`,
    };
  }
  const [before, after] = [
    `\`${oldType}\` ${describeLimits(oldLimits)}`,
    `\`${type}\` ${describeLimits(limits)}`,
  ];
  return { bump, message: `${message}: it is now ${after.trim()}, and was ${before.trim()}` };
}

function typeCells({ row, descriptionCell }: SpecField): string {
  return row.cells
    .slice(1)
    .filter((cell) => cell !== descriptionCell)
    .map(({ text }) => text)
    .join("|");
}

/** The model gives such a field the type `Any`, which is only a guess. */
function isUnreadable({ type, row }: SpecField, { problems }: Spec): boolean {
  return (
    type.kind === "any" &&
    problems.some(
      ({ line, severity, rule }) => line === row.line && severity === "error" && rule !== "table-phrase",
    )
  );
}

/** "(not empty, each key matching `^a`)" */
function describeLimits(constraints: StatedConstraint[]): string {
  const participles: Record<string, string> = {
    be: "",
    have: "with ",
    match: "matching ",
    contain: "containing ",
    start: "starting ",
    end: "ending ",
  };
  const limits = constraints.map(({ subject: { path }, predicate }) => {
    const part = path ? `${describeSubject({ path }).replace(/ of the object$/, "")} ` : "";
    return (
      part +
      describePredicate(predicate).replace(
        /(?<=^|^not )(\w+) /g,
        (verb, word: string) => participles[word] ?? verb,
      )
    );
  });
  return limits.length > 0 ? `(${limits.join(", ")})` : "";
}

function describeType(type: FieldType, spec: Spec): string {
  switch (type.kind) {
    case "any":
      return "Any";
    case "primitive":
      return type.name;
    case "literal":
      return JSON.stringify(type.value);
    case "object":
      return spec.objects.find(({ name }) => name === type.name)?.title ?? type.name;
    case "array":
      return `[${describeType(type.items, spec)}]`;
    case "map":
      return `Map[string, ${describeType(type.values, spec)}]`;
    case "union":
      return type.options.map((option) => describeType(option, spec)).join(" | ");
  }
}
