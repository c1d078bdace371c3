import type { SpecField, SpecObject } from "../spec/model.js";
import type { Effect, SpecChange } from "./change.js";
import { compareConstraints } from "./constraints.js";
import { type Counterparts, nameField } from "./counterparts.js";
import { compareDeprecation, compareField, presenceOf } from "./fields.js";
import { type ConstraintTest, ValueComparer } from "./values.js";

/** The changes to what the tables define, under the object or field that each is about. */
export type ShapeChanges = Map<SpecObject | SpecField, SpecChange[]>;

export function compareObjects(texts: Counterparts, isInDoubt: ConstraintTest): ShapeChanges {
  const changes: ShapeChanges = new Map();
  const values = new ValueComparer(texts, isInDoubt);
  for (const object of texts.objects.added) {
    changes.set(object, [ofObject(object, "added", { bump: "minor", message: "is new" })]);
  }
  for (const object of texts.objects.removed) {
    changes.set(object, [ofObject(object, "removed", { bump: "major", message: "is removed" })]);
  }
  for (const [old, object] of texts.objects.pairs) {
    const effects = [
      ...compareIdentity(old, object, texts),
      ...compareOpenness(old, object),
      ...comparePatterns(old, object, values),
      ...compareDeprecation(old, object),
    ];
    changes.set(object, [
      ...effects.map((effect) => ofObject(object, "altered", effect)),
      ...compareConstraints(old, object, values),
    ]);
    for (const [field, found] of compareFields(old, object, texts, values)) {
      changes.set(field, found);
    }
  }
  return changes;
}

function ofObject(object: SpecObject, action: SpecChange["action"], { bump, message }: Effect): SpecChange {
  return {
    bump,
    action,
    subject: "object",
    anchor: object.anchor,
    message: `The ${object.title} ${message}.`,
  };
}

function compareFields(
  oldObject: SpecObject,
  object: SpecObject,
  texts: Counterparts,
  values: ValueComparer,
): [SpecField, SpecChange[]][] {
  const { pairs = [], added = [], removed = [] } = texts.fields.get(object) ?? {};
  const entry = (
    field: SpecField,
    action: SpecChange["action"],
    effect: Effect,
  ): [SpecField, SpecChange[]] => {
    const message = `${nameField(field, object)} ${effect.message}.`;
    return [field, [{ bump: effect.bump, action, subject: "field", anchor: field.anchor, message }]];
  };
  return [
    ...removed.map((field) => entry(field, "removed", { bump: "major", message: "is removed" })),
    ...added.map((field) =>
      presenceOf(field, object, values) === "required"
        ? entry(field, "added", { bump: "major", message: "is a new REQUIRED field" })
        : entry(field, "added", { bump: "minor", message: "is a new field" }),
    ),
    ...pairs.map(([old, current]): [SpecField, SpecChange[]] => [
      current,
      compareField({ old, current, oldObject, object }, texts, values),
    ]),
  ];
}

function compareIdentity(old: SpecObject, current: SpecObject, texts: Counterparts): Effect[] {
  const effects: Effect[] = [];
  if (old.title !== current.title) {
    effects.push({ bump: "patch", message: `was called the ${old.title}` });
  }
  if (old === texts.old.objects[0] && current !== texts.current.objects[0]) {
    effects.push({ bump: "major", message: "is no longer the root of a document" });
  }
  if (old.kind === "schema" && current.kind === "schema" && old.dialect !== current.dialect) {
    const message = current.dialect ? "is no longer held to draft-07" : "is now held to draft-07";
    effects.push({ bump: "major", message });
  }
  return effects;
}

function compareOpenness(old: SpecObject, current: SpecObject): Effect[] {
  if (old.open === current.open) {
    return [];
  }
  return current.open
    ? [{ bump: "minor", message: "now accepts unknown keys" }]
    : [{ bump: "major", message: "no longer accepts unknown keys" }];
}

function comparePatterns(old: SpecObject, current: SpecObject, values: ValueComparer): Effect[] {
  if (JSON.stringify(old.patternedFields) === JSON.stringify(current.patternedFields)) {
    return [];
  }
  const change = values.compare(
    values.otherKeysOf(old, current.open),
    values.otherKeysOf(current, current.open),
  );
  const [before, after] = [old, current].map(
    ({ patternedFields }) =>
      patternedFields.map(({ pattern }) => (pattern === "" ? "any key" : `\`${pattern}\``)).join(", ") ||
      "none",
  );
  if (change === "same" && before === after) {
    return [];
  }
  const message =
    before === after
      ? `takes other values in its patterned fields (${after})`
      : `has other patterned fields: now ${after}, and before ${before}`;
  return [{ bump: change === "same" || change === "wider" ? "minor" : "major", message }];
}
