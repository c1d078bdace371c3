import type { FieldType } from "../format/format.js";
import { groupBy } from "../report/group-by.js";
import { allProseOf } from "../spec/html-prose.js";
import { lazy } from "../spec/lazy.js";
import type { Spec } from "../spec/model.js";
import { sentencesOf } from "../spec/sentences.js";
import { type Effect, highestBump, type SpecChange, type UndecidedEdit, weightOf } from "./change.js";
import { type Counterparts, nameField } from "./counterparts.js";
import { type EditEffect, effectOfEdit } from "./edits.js";
import { normalForm } from "./normal-form.js";
import type { ShapeChanges } from "./objects.js";
import type { Pairing } from "./pairing.js";
import { isMust, type Statement } from "./statements.js";

interface StatementChange extends EditEffect {
  action: SpecChange["action"];
  /** In the new text; if it was dropped, in the old. */
  statement: Statement;
}

/** Words with which a sentence reaches the documents that do not use what it names. */
const absence = /\b(?:without|unless|absent|missing|omit\w*|lacks?|no|not|either|neither|or)\b/i;

/** The anchor of what stands before the first heading. */
const topAnchor = "top";

export function compareRequirements(
  statements: Pairing<Statement>,
  texts: Counterparts,
  shapes: ShapeChanges,
): { changes: SpecChange[]; undecided: UndecidedEdit[] } {
  const found = changesTo(statements, texts).filter((change) => !isToldByShape(change, shapes));
  const changes: SpecChange[] = [];
  const undecided: UndecidedEdit[] = [];
  for (const group of groupBy(found, ({ statement }) => statement.requirement).values()) {
    // A sentence has a statement for each keyword. Its rewording adds nothing to a larger change in it.
    const weightiest = weightOf(highestBump(group));
    for (const { statement, action, isUndecided, bump, words = [], ...effect } of group) {
      const { requirement, field, object } = statement;
      const message = field && object ? `${nameField(field, object)}: ${effect.message}` : effect.message;
      if (isUndecided && weightiest < weightOf("major")) {
        undecided.push({ anchor: requirement.anchor || topAnchor, message, words });
      } else if (bump !== "patch" || weightiest === weightOf(bump)) {
        const { anchor } = requirement;
        changes.push({
          bump,
          action,
          subject: "requirement",
          anchor,
          message,
          ...(words.length > 0 && { words }),
        });
      }
    }
  }
  return { changes, undecided };
}

function changesTo({ pairs, added, removed }: Pairing<Statement>, texts: Counterparts): StatementChange[] {
  const [wasMentioned, isMentioned] = [mentionsIn(texts.old), mentionsIn(texts.current)];
  return [
    ...added
      .filter(
        (statement) => !wasMentioned(statement) && (!statement.isCompiled || standsInBoth(statement, texts)),
      )
      .map((statement) => ({ action: "added" as const, statement, ...effectOfNew(statement, texts) })),
    ...pairs.flatMap(([old, statement]) => {
      const effect = effectOfEdit(old, statement, texts);
      return effect ? { action: "altered" as const, statement, ...effect } : [];
    }),
    ...removed
      .filter((statement) => !isMentioned(statement) && standsInBoth(statement, texts))
      .map((statement) => ({ action: "removed" as const, statement, ...effectOfDropped(statement) })),
  ];
}

/** Whether a text has the same sentence, but with its keyword in quotation marks or as code. */
function mentionsIn(spec: Spec): (statement: Statement) => boolean {
  const keyOf = (sentence: string): string => normalForm(sentence).join(" ");
  const mentions = lazy(() => {
    const hasMention = ({ text }: { text: string }): boolean =>
      /["“`](?:MUST|SHALL|SHOULD|MAY|REQUIRED|(?:NOT )?RECOMMENDED|OPTIONAL)/.test(text);
    const requirements = new Set(spec.requirements.map(({ sentence }) => sentence));
    const sentences = spec.sections
      .flatMap((section) => allProseOf(section, spec).filter(hasMention))
      .flatMap((prose) => sentencesOf(prose).filter(hasMention));
    return new Set(sentences.filter(({ text }) => !requirements.has(text)).map(({ text }) => keyOf(text)));
  });
  return ({ requirement }) => mentions().has(keyOf(requirement.sentence));
}

/** A sentence that compiles is not listed beside the change that it makes to a field or an object. */
function isToldByShape({ statement, bump, isUndecided }: StatementChange, shapes: ShapeChanges): boolean {
  const { isCompiled, field, object, requirement } = statement;
  if (!isCompiled || !object || isUndecided) {
    return false;
  }
  const subjects = requirement.constraints?.map(({ subject }) => subject.field);
  const fields = object.fields.filter((each) => each === field || (subjects?.includes(each.name) ?? !field));
  const told = [object, ...fields].flatMap((owner) => shapes.get(owner) ?? []);
  return told.length > 0 && weightOf(highestBump(told)) >= weightOf(bump);
}

/** Whether both texts have the object and the row that hold a statement. */
function standsInBoth({ object, field }: Statement, { survivors }: Counterparts): boolean {
  return [object, field].every((owner) => owner === undefined || survivors.has(owner));
}

function effectOfNew(statement: Statement, texts: Counterparts): Effect {
  const { level, passage, isCompiled } = statement;
  if (isCompiled) {
    return {
      bump: "patch",
      message: `A ${level} is new, and asks nothing more of documents: ${passage.text}`,
    };
  }
  const bindsWhatExisted =
    standsInBoth(statement, texts) && !isAboutNewName(statement, texts) && !relaxesMark(statement, texts);
  return {
    bump: isMust(statement) && bindsWhatExisted ? "major" : "minor",
    message: `A ${level} is new: ${passage.text}`,
  };
}

function effectOfDropped({ level, passage, isCompiled }: Statement): Effect {
  return isCompiled
    ? {
        bump: "patch",
        message: `A ${level} is dropped, and asked nothing more of documents: ${passage.text}`,
      }
    : { bump: "minor", message: `A ${level} is dropped: ${passage.text}` };
}

/** "**REQUIRED** if …" in the row of a field that was always required. */
function relaxesMark({ requirement, object, field }: Statement, { fields }: Counterparts): boolean {
  const [old] = (object && fields.get(object)?.pairs.find(([, current]) => current === field)) ?? [];
  return old?.presence === "required" && /^required\b/i.test(requirement.sentence);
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
