import { keywordLevels } from "../../spec/keywords.js";

/** A word, with the text on either side of it. */
export interface Context {
  before: string;
  word: string;
  after: string;
}

const months = "January|February|March|April|June|July|August|September|October|November|December";
const beforeMonth = new RegExp(
  `(?:\\b(?:\\d\\d?(?:st|nd|rd|th)?|\\d{4}|in|on|of|since|until|till|by|from|to|before|after|during|through|between|for|last|next|this|every|early|late|mid)|\\b(?:${months})(?:,|,? and|,? or| ?[–—-])?)\\s*$`,
  "i",
);
const afterMonth = new RegExp(
  `^(?:,?\\s+(?:of\\s+|the\\s+)?['’]?\\d|['’]s\\b|(?:,| and| or| to| ?[–—-])\\s*(?:${months})\\b|\\s+(?:is|was)\\b)`,
);

export function isMonth({ before, word, after }: Context): boolean {
  if (word === "may") {
    return /^,?\s+(?:19|20)\d\d\b/.test(after);
  }
  const isVerb = /^\s+(?:be|not|have|also|only|contain|include)\b/i.test(after);
  return word === "May" && !isVerb && (afterMonth.test(after) || beforeMonth.test(before));
}

/** Whether a word is a piece of a longer name: a compound, a flag, a file name, a path or an address. */
export function isPartOfName(context: Context): boolean {
  const { word } = context;
  const [before, after] = [withAsciiLetters(context.before), withAsciiLetters(context.after)];
  const joinsLeft = /(?:[a-z\d][-‐‑]?|(?:^|\s)--?|[@$#\\=]|(?<!\.)\.)$/i.test(before);
  const joinsRight =
    /^(?:[A-Za-z\d]|[-‐‑@=\\][A-Za-z\d"']|\(\))/.test(after) || /^\.[a-z\d]/.test(context.after);
  const endsSentence = /[a-z]\.$/i.test(before) && /^[A-Z]/.test(word);
  return (joinsLeft && !endsSentence) || joinsRight || isInPath(context);
}

/** A pattern with the classes of Unicode takes milliseconds to compile, so it is kept for text that needs it. */
function withAsciiLetters(text: string): string {
  return /[\u00aa-\u1fff\u2070-\u25a0\u25a2-\uffff]/.test(text)
    ? text.replace(/(?!\w)[\p{L}\p{N}\p{M}]/gu, "x")
    : text;
}

/** `required/optional` is two keywords; `docs/optional` is a path. */
function isInPath({ before, word, after }: Context): boolean {
  const whole = (/[^\s(["“\u25a1]*$/.exec(before)?.[0] ?? "") + word + (/^[\w/]*/.exec(after)?.[0] ?? "");
  const segments = whole.toUpperCase().split("/");
  return segments.length > 1 && !segments.every((segment) => Object.hasOwn(keywordLevels, segment));
}
