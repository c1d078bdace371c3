import type { Position } from "../../report/finding.js";
import { keywordLevels } from "../../spec/keywords.js";
import type { Passage } from "../blocks.js";
import { perFile } from "../rule.js";
import { isMonth, isPartOfName } from "./other-meanings.js";
import { prosePassages } from "./passages.js";

/** A keyword, or something meant as one, that is not spelled as BCP 14 spells it. */
export interface Misspelling {
  kind: "lowercase" | "half-capitals" | "may-not";
  /** With one space between its words. */
  written: string;
  /** Of the first word. */
  position: Position;
  words: { text: string; position: Position }[];
}

const contextLength = 200;

// In "MUST not only … but also", the "not" belongs to "only".
const alternatives = ["MAY NOT", ...Object.keys(keywordLevels)].map((phrase) =>
  phrase.replace(/ NOT$/, " NOT(?! only\\b)").replaceAll(" ", "\\s+"),
);
const anyCase = new RegExp(`\\b(?:${alternatives.join("|")})\\b`, "gi");

export const misspellings = perFile((file) => prosePassages(file).flatMap(misspellingsIn));

export function isCapitals(text: string): boolean {
  return text === text.toUpperCase();
}

function misspellingsIn({ text, positionAt }: Passage): Misspelling[] {
  const found: Misspelling[] = [];
  for (let match = anyCase.exec(text); match; match = anyCase.exec(text)) {
    if (Object.hasOwn(keywordLevels, match[0])) {
      continue;
    }
    const words = wordsOf(match).filter((word) => !hasOtherMeaning(text, word));
    const written = words.map((word) => word.text).join(" ");
    const kind = kindOf(written);
    if (kind && words[0]) {
      const placed = words.map((word) => ({ text: word.text, position: positionAt(word.index) }));
      found.push({ kind, written, position: positionAt(words[0].index), words: placed });
    }
  }
  return found;
}

interface Word {
  text: string;
  index: number;
}

function wordsOf(phrase: RegExpExecArray): Word[] {
  return [...phrase[0].matchAll(/\S+/g)].map((word) => ({ text: word[0], index: phrase.index + word.index }));
}

function hasOtherMeaning(text: string, { text: word, index }: Word): boolean {
  const end = index + word.length;
  const before = text.slice(Math.max(0, index - contextLength), index);
  const context = { before, word, after: text.slice(end, end + contextLength) };
  return isMonth(context) || isPartOfName(context);
}

function kindOf(written: string): Misspelling["kind"] | undefined {
  const capitals = written.toUpperCase();
  const hasCapitalWord = written.split(" ").some(isCapitals);
  if (capitals === "MAY NOT") {
    return hasCapitalWord ? "may-not" : "lowercase";
  }
  if (written === capitals || !Object.hasOwn(keywordLevels, capitals)) {
    return undefined;
  }
  return hasCapitalWord ? "half-capitals" : "lowercase";
}
