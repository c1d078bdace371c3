import type { Level } from "../format/format.js";
import { findKeywords, type KeywordUse, strengthOf } from "../spec/keywords.js";
import type { Spec, SpecField, SpecObject, SpecRequirement } from "../spec/model.js";
import { fieldPhrases, objectPhrases } from "../spec/phrases.js";
import { squeeze } from "../text/squeeze.js";
import { type Counterparts, ownersOf } from "./counterparts.js";
import { overlap, type Pairing, pairBy, unpaired } from "./pairing.js";

/** One use of a keyword. A sentence with two makes two statements, so that splitting it changes nothing. */
export interface Statement {
  requirement: SpecRequirement;
  level: Level;
  /** The sentence up to the keyword. */
  lead: string;
  /** The words of the sentence, without its keywords. */
  words: ReadonlySet<string>;
  /** The object and the row in which it stands: those of the new text, if it still has them. */
  object?: SpecObject;
  field?: SpecField;
  /** Whether it is a fixed phrase, which the meta-schema expresses too. */
  isPhrase: boolean;
}

/** The share of words that two sentences need in common to count as one, reworded. */
const leastOverlap = { inPlace: 0.3, elsewhere: 0.6 };

export function pairStatements({ old, current, survivors }: Counterparts): Pairing<Statement> {
  let pairing = unpaired(statementsOf(old, survivors), statementsOf(current, survivors));
  pairing = pairBy(pairing, (statement) => `${placeOf(statement)} ${wordingOf(statement)}`);
  pairing = pairBy(pairing, (statement) => (standsAlone(statement) ? wordingOf(statement) : undefined));
  pairing = pairBy(pairing, placeOf, scoreInPlace);
  pairing = pairBy(
    pairing,
    ({ requirement }) => (requirement.hasOwnAnchor ? requirement.anchor : undefined),
    scoreInPlace,
  );
  return pairBy(pairing, () => "anywhere", scoreElsewhere);
}

function statementsOf(spec: Spec, survivors: Counterparts["survivors"]): Statement[] {
  const owners = ownersOf(spec);
  const rows = new Map(spec.objects.flatMap(({ fields }) => fields.map((field) => [field.row.line, field])));
  return spec.requirements.flatMap((requirement) => {
    const { position, text } = requirement;
    const section = spec.sections.findLast((candidate) => candidate.position.line <= position.line);
    const object = section && owners.get(section);
    const field = rows.get(position.line);
    if (field && isMark(requirement)) {
      return [];
    }
    const patterns = field ? fieldPhrases.map(({ pattern }) => pattern) : Object.values(objectPhrases);
    const shared = {
      requirement,
      words: wordsOf(text),
      object: object && ((survivors.get(object) ?? object) as SpecObject),
      field: field && ((survivors.get(field) ?? field) as SpecField),
      isPhrase: patterns.some((pattern) => pattern.test(text)),
    };
    return demandsIn(text).map(({ level, index }) => ({ ...shared, level, lead: text.slice(0, index) }));
  });
}

/** A mark, in the description or astray in the name cell, is compared as the presence of its field. */
function isMark({ text, field }: SpecRequirement): boolean {
  return (
    field === undefined ||
    text.replace(/ (?:REQUIRED|(?:NOT )?RECOMMENDED)\.$/, "") === `The field \`${field}\` is`
  );
}

/** In "Each OPTIONAL field MUST come last", only the second keyword demands anything. */
function demandsIn(text: string): KeywordUse[] {
  const uses = keywordsOf(text);
  const verbs = uses.filter(
    ({ phrase, index }) =>
      !/(?:ED|OPTIONAL)$/.test(phrase) || /\b(?:is|are) (?:\w+ )?$/.test(text.slice(0, index)),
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

function wordingOf({ level, requirement }: Statement): string {
  return `${level} ${squeeze(requirement.text)}`;
}

function placeOf({ requirement, object, field }: Statement): string {
  if (field) {
    return `${object?.name}.${field.name}`;
  }
  return requirement.hasOwnAnchor ? requirement.anchor : (object?.name ?? requirement.anchor);
}

/** "It MUST be unique" says something else in another row, or under another object. */
function standsAlone({ field, requirement }: Statement): boolean {
  return field === undefined && !/^(?:It|Its|This|These|They)\b/.test(requirement.text);
}

/** An anchor that the editor chose says that two statements are one, however they are worded. */
function scoreInPlace(old: Statement, current: Statement): number {
  const isAnchored = old.requirement.hasOwnAnchor && current.requirement.hasOwnAnchor;
  if (old.isPhrase || current.isPhrase) {
    return score(old, current, leastOverlap.elsewhere);
  }
  return score(old, current, isAnchored ? 0 : leastOverlap.inPlace);
}

function scoreElsewhere(old: Statement, current: Statement): number {
  const leavesOrEntersRow = old.object === current.object && (!old.field || !current.field);
  const canMove = leavesOrEntersRow || (standsAlone(old) && standsAlone(current));
  return canMove ? score(old, current, leastOverlap.elsewhere) : 0;
}

function score(old: Statement, current: Statement, least: number): number {
  const shared = overlap(old.words, current.words);
  const sameStrength = strengthOf(old.level) === strengthOf(current.level) ? 0.2 : 0;
  const sameLevel = old.level === current.level ? 0.1 : 0;
  return shared >= least ? 1 + shared + sameStrength + sameLevel : 0;
}
