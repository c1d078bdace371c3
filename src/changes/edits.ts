import { compareNumbers, parseNumber } from "../json/numbers.js";
import { strengthOf } from "../spec/keywords.js";
import type { Effect } from "./change.js";
import type { Counterparts } from "./counterparts.js";
import { type Link, leadsElsewhere } from "./links.js";
import { isSameWord, normalForm } from "./normal-form.js";
import { overlap } from "./pairing.js";
import { isMust, type Statement } from "./statements.js";
import { describeEdit } from "./word-diff.js";

export interface EditEffect extends Effect {
  /** It is a MUST, and the edit is shown neither to be harmless nor to matter. */
  isUndecided?: boolean;
}

/** A number after one of these is a name, and another name need not mean another rule. */
const beforeName = /^(?:RFC|BCP|STD|ISO|IEEE|ECMA|step|item|rule|section|appendix|§|\[)$/i;

/** Sorts the edit of a requirement: it is shown to matter, shown to be harmless, or undecided. */
export function effectOfEdit(
  old: Statement,
  current: Statement,
  texts: Counterparts,
): EditEffect | undefined {
  const [before, after] = withRetargetedLinks(old, current, texts);
  const { level } = current.requirement;
  if (before === after && old.level === current.level) {
    return effectOfMove(old, current);
  }
  const patch = (lead: string): Effect => ({ bump: "patch", ...describeEdit(lead, before, after) });
  const isRetargeted = after !== current.passage.text;
  if (old.isCompiled && current.isCompiled && !isRetargeted) {
    return patch(`A ${level} is reworded, and the same documents meet it:`);
  }
  const [oldWords, words] = [normalForm(before), normalForm(after)];
  const isSame = (word: string, index: number): boolean => isSameWord(word, words[index], texts.versions);
  if (old.level === current.level && oldWords.length === words.length && oldWords.every(isSame)) {
    return patch(`A ${level} is respelt, with the same meaning:`);
  }
  const shown = shownChange(old, current);
  if (shown) {
    return { ...patch(shown), bump: isMust(current) ? "major" : "minor" };
  }
  const isBinding = isMust(current.requirement);
  if (old.level === current.level && replacesNumber(oldWords, words)) {
    return { ...patch(`A ${level} has another number:`), bump: isBinding ? "major" : "minor" };
  }
  return { ...patch(`A ${level} is reworded${noteOnCompiling(old, current)}:`), isUndecided: isBinding };
}

function shownChange(old: Statement, current: Statement): string | undefined {
  // With other words, as in "MUST ignore" and "MUST NOT honour", a NOT need not say the opposite.
  const isReversed = old.level !== current.level && overlap(old.words(), current.words()) === 1;
  if (strengthOf(old.level) !== strengthOf(current.level) || isReversed) {
    return `A ${old.level} is now a ${current.level}:`;
  }
  const [before, after] = [old.requirement.binds, current.requirement.binds];
  // "Such keys MUST be ignored" names no party, and may well bind the same one as before.
  const namesParties = before !== "documents" && after !== "documents";
  if (before !== after && (namesParties || predicateOf(old) === predicateOf(current))) {
    return `A ${current.level} now binds ${after}, and bound ${before}:`;
  }
  return undefined;
}

function predicateOf({ requirement, lead }: Statement): string {
  return requirement.sentence.slice(lead.length);
}

/** Whether only quantities differ. It cannot be told if a limit was raised or lowered, but it is not the same. */
function replacesNumber(old: string[], current: string[]): boolean {
  const isQuantity = (word: string | undefined): boolean => /^-?\d+(?:\.\d+)?$/.test(word ?? "");
  const isOtherQuantity = (word: string, index: number): boolean =>
    isQuantity(word) &&
    isQuantity(current[index]) &&
    !beforeName.test(old[index - 1] ?? "") &&
    !isPadded(word, current[index] ?? "");
  return (
    old.length === current.length &&
    old.every((word, index) => word === current[index] || isOtherQuantity(word, index))
  );
}

/** 1.50 is the number 1.5, but 1.10 is not the version 1.1. */
function isPadded(left: string, right: string): boolean {
  return compareNumbers(parseNumber(left), parseNumber(right)) === 0;
}

function noteOnCompiling(old: Statement, current: Statement): string {
  if (old.isCompiled === current.isCompiled) {
    return "";
  }
  return current.isCompiled ? ", and now compiles" : ", and no longer compiles";
}

/** The two passages, with the address after each link that now leads to something else. */
function withRetargetedLinks(old: Statement, current: Statement, texts: Counterparts): [string, string] {
  let [before, after] = [old.passage.text, current.passage.text];
  const hasNone = (links: Link[]) => (link: Link) =>
    !links.some(({ text, href }) => text === link.text && href === link.href);
  const gone = old.passage.links.filter(hasNone(current.passage.links));
  for (const link of current.passage.links.filter(hasNone(old.passage.links))) {
    const former = gone.find(({ text }) => text === link.text);
    if (
      former &&
      !isSameWord(former.href, link.href, texts.versions) &&
      leadsElsewhere(former, link, texts.current)
    ) {
      before += ` ("${link.text}" links to \`${former.href}\`)`;
      after += ` ("${link.text}" links to \`${link.href}\`)`;
    }
  }
  return [before, after];
}

function effectOfMove(old: Statement, current: Statement): EditEffect | undefined {
  const [before, after] = [old.requirement, current.requirement];
  const { text } = current.passage;
  if (old.object && current.object && old.object !== current.object && isAboutOwnObject(old, current)) {
    const [from, to] = [old.object, current.object].map(({ title }) => `In the ${title}: ${text}`);
    const edit = describeEdit(`A ${after.level} has moved to another object:`, from ?? "", to ?? "");
    return { bump: "patch", ...edit, isUndecided: isMust(after) && !(old.isCompiled && current.isCompiled) };
  }
  const staysWithObject = old.object !== undefined && old.object === current.object;
  const hasMoved = before.hasOwnAnchor
    ? before.anchor !== after.anchor && old.field === undefined
    : before.section !== after.section && !staysWithObject;
  return hasMoved
    ? { bump: "patch", message: `A ${after.level} has moved from #${before.anchor}: ${text}` }
    : undefined;
}

/** "The `name` MUST be unique" speaks of whichever object it stands under, if both have that field. */
function isAboutOwnObject(old: Statement, { object, lead }: Statement): boolean {
  const name = /^(?:(?:The|Each|An?) )?(?:field )?`([^`]+)`/.exec(lead)?.[1];
  const isShared = [old.object, object].every((owner) => owner?.fields.some((field) => field.name === name));
  return isShared || /^(?:It|Its|This|The object)\b/.test(lead);
}
