import type { FieldType } from "../format/format.js";
import { strengthOf } from "../spec/keywords.js";
import { squeeze } from "../text/squeeze.js";
import { type Effect, highestBump, type SpecChange, weightOf } from "./change.js";
import { type Counterparts, nameField } from "./counterparts.js";
import type { ShapeChanges } from "./objects.js";
import { overlap } from "./pairing.js";
import { pairStatements, type Statement } from "./statements.js";

/** With this share of its words kept, a sentence that gains or loses a NOT says the opposite. */
const reversalOverlap = 0.85;

/** Words with which a sentence reaches the documents that do not use what it names. */
const absence = /\b(?:without|unless|absent|missing|omit\w*|lacks?|no|not|either|neither|or)\b/i;

export function compareRequirements(texts: Counterparts, shapes: ShapeChanges): SpecChange[] {
  const { pairs, added, removed } = pairStatements(texts);
  const changes: SpecChange[] = [];
  const report = (action: SpecChange["action"], effect: Effect | undefined, ...sides: Statement[]): void => {
    const statement = sides.at(-1);
    if (effect && statement && !sides.some((side) => isToldByShape(side, effect, shapes))) {
      const { requirement, field, object } = statement;
      const message = field && object ? `${nameField(field, object)}: ${effect.message}` : effect.message;
      changes.push({
        bump: effect.bump,
        action,
        subject: "requirement",
        anchor: requirement.anchor,
        message,
      });
    }
  };
  for (const statement of added) {
    report("added", effectOfNew(statement, texts), statement);
  }
  for (const [old, current] of pairs) {
    report("altered", effectOfEdit(old, current), old, current);
  }
  for (const statement of removed.filter((candidate) => standsInBoth(candidate, texts))) {
    const message = `A ${statement.level} is dropped: ${statement.requirement.text}`;
    report("removed", { bump: "minor", message }, statement);
  }
  return changes;
}

/** A fixed phrase is not listed beside the change that it makes to its field or object. */
function isToldByShape(
  { isPhrase, field, object }: Statement,
  { bump }: Effect,
  shapes: ShapeChanges,
): boolean {
  if (!isPhrase || !object) {
    return false;
  }
  const told = [object, ...(field ? [field] : object.fields)].flatMap((owner) => shapes.get(owner) ?? []);
  return weightOf(highestBump(told)) >= weightOf(bump);
}

/** Whether both texts have the object and the row that hold a statement. */
function standsInBoth({ object, field }: Statement, { survivors }: Counterparts): boolean {
  return [object, field].every((owner) => owner === undefined || survivors.has(owner));
}

function effectOfNew(statement: Statement, texts: Counterparts): Effect {
  const bindsWhatExisted = standsInBoth(statement, texts) && !isAboutNewName(statement, texts);
  return {
    bump: isMust(statement) && bindsWhatExisted ? "major" : "minor",
    message: `A ${statement.level} is new: ${statement.requirement.text}`,
  };
}

/** Whether the subject or the condition of a sentence is an object, field or value that is new. */
function isAboutNewName({ lead, object }: Statement, { objects, fields }: Counterparts): boolean {
  const own = object && fields.get(object);
  const newValues = (own?.pairs ?? []).flatMap(([old, current]) =>
    literalsIn(current.type).filter((value) => !literalsIn(old.type).includes(value)),
  );
  const names = [
    ...objects.added.map(({ title }) => title),
    ...(own?.added ?? []).map(({ name }) => `\`${name}\``),
    ...newValues.flatMap((value) => [`\`${value}\``, `\`"${value}"\``]),
  ];
  return names.some((name) => lead.includes(name)) && !absence.test(lead);
}

function literalsIn(type: FieldType): string[] {
  if (type.kind === "union") {
    return type.options.flatMap(literalsIn);
  }
  return type.kind === "literal" ? [String(type.value)] : [];
}

function effectOfEdit(old: Statement, current: Statement): Effect | undefined {
  const [before, after] = [old.requirement, current.requirement];
  const bump = isMust(current) ? "major" : "minor";
  const isReversed = old.level !== current.level && overlap(old.words, current.words) >= reversalOverlap;
  if (strengthOf(old.level) !== strengthOf(current.level) || isReversed) {
    return { bump, message: `A ${old.level} is now a ${current.level}: ${after.text}` };
  }
  if (before.binds !== after.binds) {
    const message = `A ${current.level} now binds ${after.binds}, and bound ${before.binds}: ${after.text}`;
    return { bump, message };
  }
  if (replacesNumber(old, current)) {
    return {
      bump,
      message: `A ${current.level} has another number: ${after.text} It was: ${before.text}`,
    };
  }
  if (squeeze(before.text) !== squeeze(after.text)) {
    return {
      bump: "patch",
      message: `A ${after.level} is reworded: ${after.text} It was: ${before.text}`,
    };
  }
  const staysWithObject = old.object !== undefined && old.object === current.object;
  const hasMoved = before.hasOwnAnchor
    ? before.anchor !== after.anchor && old.field === undefined
    : before.section !== after.section && !staysWithObject;
  return hasMoved
    ? { bump: "patch", message: `A ${after.level} has moved from #${before.anchor}: ${after.text}` }
    : undefined;
}

/** Whether a limit went up or down cannot be told, so it is not passed as wording. */
function replacesNumber(old: Statement, current: Statement): boolean {
  const hasOwnNumber = ({ words }: Statement, other: Statement): boolean =>
    [...words].some((word) => /^\d+$/.test(word) && !other.words.has(word));
  return hasOwnNumber(old, current) && hasOwnNumber(current, old);
}

function isMust({ level }: Statement): boolean {
  return strengthOf(level) === strengthOf("MUST");
}
