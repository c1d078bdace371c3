import type { StatedConstraint } from "../../format/constraint.js";
import type { PatternedField } from "../../format/format.js";
import { list, quote } from "../../text/words.js";
import type { Definition } from "../definitions.js";
import { readSentence } from "../grammar/grammar.js";
import type { SentenceContext } from "../grammar/reading.js";
import { findKeywords } from "../keywords.js";
import type { Section, SpecObject } from "../model.js";
import { objectPhrases } from "../object-phrases.js";
import { singleSpaced } from "../sentences.js";
import { type Statement, statementsOf } from "../statements.js";
import { type CompileContext, record, reportUnread } from "./context.js";
import { asSaidOfRoot } from "./habits.js";
import { withoutPresenceDemand } from "./presence.js";
import { limitingHeading } from "./rows.js";
import { compileStatements, ownAnchorOf, settle } from "./sentences.js";

/** The patterned fields of a section that objects link to for their extensions. */
export type ExtensionsIn = (section: Section) => PatternedField[];

function statementsIn({ prose }: Section, { outline }: CompileContext): Statement[] {
  return prose
    .filter(({ kind }) => kind === "paragraph")
    .flatMap((paragraph) => statementsOf(paragraph, outline));
}

/** Compiles the paragraphs of an object's section. Those on its other keys change the object itself. */
export function compileSection(
  object: SpecObject,
  definition: Definition,
  sentenceContext: SentenceContext,
  context: CompileContext,
  extensionsIn: ExtensionsIn,
): StatedConstraint[] {
  return definition.flatMap((section) => {
    const others = statementsIn(section, context).filter(
      (statement) => !takeOtherKeys(object, statement, context, extensionsIn),
    );
    for (const statement of others) {
      reportInheritance(object, statement, context);
    }
    const review = limitingHeading(section) && withoutPresenceDemand;
    return compileStatements(others, { anchor: section.anchor, sentenceContext, context, review });
  });
}

/** The schema has only the rows of the object's own tables. */
function reportInheritance(
  { kind, section }: SpecObject,
  statement: Statement,
  context: CompileContext,
): void {
  const inherits =
    kind === "fields" &&
    statement.masked.includes("Object") &&
    /\b(?:(?:all|same)(?: of)?(?: the)? (?:fields|properties|members) (?:of|as|from|in)|inherits|extends)\b/i.test(
      statement.masked,
    );
  const other =
    inherits &&
    context
      .linkedSections(statement)
      .find((linked) => linked !== section && linked.title.endsWith(" Object"));
  if (other && !statement.uncheckable) {
    const message = `The schema does not give this object the fields of the ${other.title}, and can refuse them. List them in its own table.`;
    reportUnread(context, message, statement.prose.positionAt(statement.index));
  }
}

/** Whether the sentence is done with. One with a MUST or a SHOULD has more to say than which keys are allowed. */
function takeOtherKeys(
  object: SpecObject,
  statement: Statement,
  context: CompileContext,
  extensionsIn: ExtensionsIn,
): boolean {
  const text = singleSpaced(statement);
  const isOpen = objectPhrases.open.test(text);
  if (!isOpen && !objectPhrases.extensible.test(text)) {
    return false;
  }
  object.open ||= isOpen;
  const linked = isOpen
    ? []
    : context.linkedSections({ ...statement, index: 0, end: statement.prose.text.length });
  const extensions = linked.flatMap(extensionsIn);
  object.patternedFields.push(...extensions);
  if (!isOpen && extensions.length === 0) {
    if (/\bMAY\b|extension/i.test(text) && object.kind === "fields" && !statement.uncheckable) {
      const message =
        'This sentence links to no section with a "Field Pattern" table, so the schema allows no more keys for it.';
      reportUnread(context, message, statement.prose.positionAt(statement.index));
    }
    return false;
  }
  if (findKeywords(statement.masked).some(({ level }) => level !== "MAY")) {
    return false;
  }
  const patterns = list(
    extensions.map(({ pattern }) => quote(pattern)),
    "or",
  );
  const effect = `The object can have keys that match ${patterns}.`;
  record(context, isOpen ? { statement, status: "setting" } : { statement, status: "compiled", effect });
  return true;
}

/** Compiles what the definition of the whole document, to which the root's section links, says of the root. */
export function compileDocumentDefinition(
  root: Section,
  sentenceContext: SentenceContext,
  context: CompileContext,
): StatedConstraint[] {
  const [opening] = statementsIn(root, context);
  const [section] = opening && /\broot\b/.test(opening.masked) ? context.linkedSections(opening) : [];
  if (!section || /\sObject$/.test(section.title)) {
    return [];
  }
  const names = sentenceContext.fields.map(({ name }) => name);
  return statementsIn(section, context).flatMap((statement) => {
    const sentence =
      statement.uncheckable || statement.isDependent ? undefined : asSaidOfRoot(statement, section, names);
    const reading = sentence && readSentence(sentence, sentenceContext);
    const anchor = ownAnchorOf(statement) ?? section.anchor;
    const constraints =
      reading?.status === "compiled" ? settle(statement, reading, { anchor, sentenceContext, context }) : [];
    return constraints.map((constraint) => ({ ...constraint, anchor }));
  });
}
