import type { Level } from "../format/format.js";

/** The keywords of BCP 14, longer phrases first, each with the level that it stands for. */
export const keywordLevels: Readonly<Record<string, Level>> = {
  "MUST NOT": "MUST NOT",
  "SHALL NOT": "MUST NOT",
  "SHOULD NOT": "SHOULD NOT",
  "NOT RECOMMENDED": "SHOULD NOT",
  MUST: "MUST",
  REQUIRED: "MUST",
  SHALL: "MUST",
  SHOULD: "SHOULD",
  RECOMMENDED: "SHOULD",
  MAY: "MAY",
  OPTIONAL: "MAY",
};

const strengths: Record<Level, number> = { MUST: 3, "MUST NOT": 3, SHOULD: 2, "SHOULD NOT": 2, MAY: 1 };

const keyword = new RegExp(`\\b(?:${Object.keys(keywordLevels).join("|").replaceAll(" ", "\\s+")})\\b`, "g");

export interface KeywordUse {
  index: number;
  phrase: string;
  level: Level;
}

export function strengthOf(level: Level): number {
  return strengths[level];
}

/** The keywords that a text uses. One in quotation marks is only mentioned, and demands nothing. */
export function findKeywords(text: string): KeywordUse[] {
  const uses: KeywordUse[] = [];
  for (let match = keyword.exec(text); match !== null; match = keyword.exec(text)) {
    const { 0: phrase, index } = match;
    const level = keywordLevels[phrase.replace(/\s+/, " ")];
    // "NOT REQUIRED" is no keyword, and certainly does not mean "REQUIRED".
    const isNegated =
      /^(?:REQUIRED|OPTIONAL)$/.test(phrase) && /\bNOT\s+$/.test(text.slice(Math.max(0, index - 9), index));
    if (level && !isNegated && !isQuoted(text, index, phrase.length)) {
      uses.push({ index, phrase, level });
    }
  }
  return uses;
}

export function isQuoted(text: string, index: number, length: number): boolean {
  return /["“]/.test(text.charAt(index - 1)) && /^[,.]?["”]/.test(text.slice(index + length));
}
