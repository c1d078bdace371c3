import type { Level } from "../format/format.js";
import { findKeywords, type KeywordUse, strengthOf } from "../spec/keywords.js";
import { lazy } from "../spec/lazy.js";
import type { Spec, SpecField, SpecObject, SpecRequirement } from "../spec/model.js";
import { squeeze } from "../text/words.js";
import type { Counterparts } from "./counterparts.js";
import { normalForm } from "./normal-form.js";
import { overlap, type Pairing, pairBy, unpaired } from "./pairing.js";
import { type Passage, passagesOf } from "./passages.js";

/** One use of a keyword. A sentence with two makes two statements, so that splitting it adds no rule. */
export interface Statement {
  requirement: SpecRequirement;
  passage: Passage;
  level: Level;
  /** The sentence up to the keyword. */
  lead: string;
  /** The words of the sentence, without its keywords. */
  words(): ReadonlySet<string>;
  /** The object and the row in which it stands: those of the new text, if it still has them. */
  object?: SpecObject;
  field?: SpecField;
  /** Whether the compiler understood it, so that the comparison of the objects covers its meaning. */
  isCompiled: boolean;
}

/** The share of words that two sentences need in common to count as one, reworded. */
const leastOverlap = { inPlace: 0.3, elsewhere: 0.6 };

export function pairStatements({ old, current, survivors }: Counterparts): Pairing<Statement> {
  const wordingOf = ({ level, passage }: Statement): string => `${level} ${passage.text}`;
  const meaningOf = ({ level, passage }: Statement): string =>
    `${level} ${normalForm(passage.text).join(" ")}`;
  let pairing = unpaired(statementsOf(old, survivors), statementsOf(current, survivors));
  for (const keyOf of [wordingOf, meaningOf]) {
    pairing = pairBy(pairing, (statement) => `${placeOf(statement)} ${keyOf(statement)}`);
    pairing = pairBy(pairing, (statement) => (standsAlone(statement) ? keyOf(statement) : undefined));
  }
  pairing = pairBy(pairing, placeOf, scoreInPlace);
  pairing = pairBy(
    pairing,
    ({ requirement }) => (requirement.hasOwnAnchor ? requirement.anchor : undefined),
    scoreInPlace,
  );
  return pairBy(pairing, () => "anywhere", scoreElsewhere);
}

export function isMust({ level }: { level: Level }): boolean {
  return strengthOf(level) === strengthOf("MUST");
}

/** The paragraph of BCP 14 lists the keywords, in quotation marks, in bold or bare, and demands nothing. */
function definesKeywords(sentence: string): boolean {
  return (
    /\binterpreted\b|\bkey ?words\b/i.test(sentence) &&
    new Set(sentence.match(/\b(?:MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL)\b/g)).size >= 3
  );
}

function statementsOf(spec: Spec, survivors: Counterparts["survivors"]): Statement[] {
  const objects = new Map(spec.objects.map((object) => [object.name, object]));
  const rows = new Map(spec.objects.flatMap(({ fields }) => fields.map((field) => [field.row.line, field])));
  return [...passagesOf(spec)].flatMap(([requirement, passage]) => {
    const { position, sentence } = requirement;
    const object = objects.get(requirement.object ?? "");
    const field = rows.get(position.line);
    if ((field && isMark(requirement, field)) || definesKeywords(sentence)) {
      return [];
    }
    const shared = {
      requirement,
      passage,
      words: lazy(() => wordsOf(sentence)),
      object: object && ((survivors.get(object) ?? object) as SpecObject),
      field: field && ((survivors.get(field) ?? field) as SpecField),
      isCompiled: requirement.enforcement === "compiled",
    };
    const demands = shared.isCompiled ? [] : demandsIn(sentence);
    const uses = demands.length > 0 ? demands : [{ level: requirement.level, index: sentence.length }];
    return uses.map(({ level, index }) => ({ ...shared, level, lead: sentence.slice(0, index) }));
  });
}

/** A mark, in the description or astray in the name cell, is compared as the presence of its field. */
function isMark({ sentence, source }: SpecRequirement, { name, row }: SpecField): boolean {
  const opening = sentence.replace(/ (?:REQUIRED|(?:NOT )?RECOMMENDED)\.$/, "");
  return opening === `The field \`${name}\` is` || source?.prose === row.cells[0];
}

/** In "Each OPTIONAL field MUST come last", only the second keyword demands anything. */
function demandsIn(text: string): KeywordUse[] {
  const uses = keywordsOf(text);
  const verbs = uses.filter(
    ({ phrase, index }) =>
      !/(?:ED|OPTIONAL)$/.test(phrase) || index === 0 || /\b(?:is|are) (?:\w+ )?$/.test(text.slice(0, index)),
  );
  return verbs.length > 0 ? verbs : uses;
}

function keywordsOf(text: string): KeywordUse[] {
  return findKeywords(text.replace(/`[^`]*`/g, (code) => "_".repeat(code.length)));
}

function wordsOf(text: string): Set<string> {
  const keywords = new Set(keywordsOf(text).flatMap(({ phrase }) => phrase.split(" ")));
  const words = text.match(/[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.filter((word) => !keywords.has(word)).map((word) => word.toLowerCase()));
}

function placeOf({ requirement, object, field }: Statement): string {
  if (field || requirement.field !== undefined) {
    return `${object?.name}.${field?.name ?? requirement.field}`;
  }
  return requirement.hasOwnAnchor ? requirement.anchor : (object?.name ?? requirement.anchor);
}

/** "It MUST be unique" says something else in another row, or under another object. */
function standsAlone({ requirement: { field, sentence } }: Statement): boolean {
  return field === undefined && !/^(?:It|Its|This|These|They)\b/.test(sentence);
}

/** An anchor that the editor chose says that two statements are one, however they are worded. */
function scoreInPlace(old: Statement, current: Statement): number {
  const isAnchored = old.requirement.hasOwnAnchor && current.requirement.hasOwnAnchor;
  // The sentences of a row share its anchor, and one that compiles is often added beside the others.
  const isLoose = old.field !== undefined && (old.isCompiled || current.isCompiled);
  return score(old, current, isAnchored && !isLoose ? 0 : leastOverlap.inPlace);
}

function scoreElsewhere(old: Statement, current: Statement): number {
  const leavesOrEntersRow = old.object === current.object && (!old.field || !current.field);
  const canMove = leavesOrEntersRow || (standsAlone(old) && standsAlone(current));
  return canMove ? score(old, current, leastOverlap.elsewhere) : 0;
}

function score(old: Statement, current: Statement, least: number): number {
  const isSame = squeeze(old.requirement.sentence) === squeeze(current.requirement.sentence);
  const shared = isSame ? 1 : overlap(old.words(), current.words());
  const sameStrength = strengthOf(old.level) === strengthOf(current.level) ? 0.2 : 0;
  const sameLevel = old.level === current.level ? 0.1 : 0;
  const sameKind = old.isCompiled === current.isCompiled ? 0.5 : 0;
  return shared >= least ? 1 + shared + sameStrength + sameLevel + sameKind : 0;
}
