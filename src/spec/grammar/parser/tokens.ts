import type { SentenceText } from "../reading.js";

export interface Token {
  /** A literal is a code span, or text in quotation marks. */
  kind: "word" | "number" | "literal" | "symbol";
  /** What a template compares: a word in lower case, a number or a symbol. Empty for a literal. */
  word: string;
  /** As written. Of a code span, its content; of quoted text, with straight marks around it. */
  text: string;
  /** Where it starts in the sentence. */
  index: number;
}

const lexeme =
  /□+|["“][^"“”]*["”]|(?<!\w)['‘][^'‘’]*['’](?!\w)|\b[a-zA-Z]-[a-zA-Z]\b(?!-)|(?<=\d) ?(?:[-–]|\.{2,3}) ?(?=\d)|(?:(?<![\w)])[-−+])?\d+(?:,\d{3}\b)*(?:\.\d+)*(?:[eE][-+]?\d+)?|e\.g\.?|(?:[Mm]ax|[Mm]in)\.(?= \d)|i\.e\.?|and\/or|(?:RFC|ISO)(?=\d)|[A-Za-z_$]\w*(?:['’]t\b)?|['’]s\b|[<>!=]=|(?<=\w)-(?=\w)|\S/g;

const spellings: Readonly<Record<string, string>> = {
  cannot: "can not",
  "can't": "can not",
  "mustn't": "must not",
  "shouldn't": "should not",
  "isn't": "is not",
  "aren't": "are not",
  "doesn't": "does not",
  ">=": "≥",
  "<=": "≤",
  "==": "=",
  "!=": "≠",
  "max.": "max",
  "min.": "min",
  "e.g.": "e.g",
  "i.e.": "i.e",
  "–": "—",
};

/** Splits a sentence, without its closing mark. The hyphen in "non-empty" only parts two words. */
export function tokensOf({ text, masked }: SentenceText): Token[] {
  const tokens: Token[] = [];
  for (const { 0: found, index } of masked.matchAll(lexeme)) {
    const written = text.slice(index, index + found.length);
    const followsDigit = /\d/.test(masked.charAt(index - 1));
    const literal = literalIn(written, found);
    if (literal !== undefined) {
      tokens.push({ kind: "literal", word: "", text: literal, index });
    } else if (followsDigit && /^ ?[-–.]+ ?$/.test(found) && /\d/.test(masked.charAt(index + found.length))) {
      tokens.push({ kind: "word", word: "to", text: written, index });
    } else if (found !== "-" || !/^[\w□]-\w$/.test(masked.slice(index - 1, index + 2))) {
      tokens.push(...plainTokens(written, index));
    }
  }
  return [".", "!"].includes(tokens.at(-1)?.word ?? "") ? tokens.slice(0, -1) : tokens;
}

function literalIn(written: string, masked: string): string | undefined {
  if (masked.startsWith("□")) {
    return written.startsWith("`") ? written.slice(1, -1) : written;
  }
  if (written.length > 1 && /^["“'‘].*["”'’]$/.test(written)) {
    return `"${written.slice(1, -1).replace(/^`(.*)`$/, "$1")}"`;
  }
  // A range of characters, such as a-z.
  return /^[a-z]-[a-z]$/i.test(written) ? written : undefined;
}

function plainTokens(text: string, index: number): Token[] {
  const lower = text.toLowerCase().replace("’", "'").replace("−", "-");
  if (/^[-+]?\d/.test(lower)) {
    return [{ kind: "number", word: lower.replace(/[,+](?<!e\+)/g, ""), text, index }];
  }
  const kind = /^[a-z_$]/.test(lower) ? "word" : "symbol";
  const words = Object.hasOwn(spellings, lower) ? (spellings[lower] ?? "").split(" ") : [lower];
  return words.map((word) => ({ kind, word, text, index }));
}

/** The same, with each code span that holds a comparison or an interval, such as `0 <= x < 1`, read as text. */
export function withFormulasOpened(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => {
    const isFormula =
      token.kind === "literal" && /^[^"]*[<>≤≥] *=? *-?\d|^[[(]?-?[\d.]+(, ?|\.\.)-?\d/.test(token.text);
    return isFormula ? tokensOf({ text: token.text, masked: token.text }) : [token];
  });
}
