import { type Json, tryParseJson } from "../../json/json.js";
import type { SentenceText } from "./reading.js";

/** These two open the sentence, and anything can follow the value. */
const fixedPhrase = /^(?:Defaults to|Default value is) `([^`]+)`/;

/** The others are the whole sentence, since "The default is `1` for a queue" is not every object's default. */
const freePhrase =
  /^(?:(?:If|When) (?:omitted|absent|not \w+), )?(?:(?:it |this (?:field )?|the value |.*\bMUST\b[^;]* and )?defaults to|.*\bMUST\b[^;]*; the default is|(?:the |its )?default(?: value)?(?: is|:)) (`[^`]+`|"[^"]*"|-?\d+(?:\.\d+)?|true|false)(?: (?:if|when) (?:omitted|absent|not \w+))?\.?$/i;

/** "Defaults to `1` for a queue", but not "Defaults to `1` if omitted". */
export function isConditionalDefault({ text }: SentenceText): boolean {
  const rest = text.slice(fixedPhrase.exec(text)?.[0].length ?? text.length);
  const isOnAbsence =
    /^,? \(?(?:if|when) (?:it is |this field is )?(?:omitted|absent|missing|unset|unspecified|left out|not \w+)\W*$/.test(
      rest,
    );
  return !isOnAbsence && /^,? \(?(?:if|when|unless|except|only|for|in|on|or)\b|\botherwise\b/.test(rest);
}

/** The value that a sentence gives as its field's default. Undefined for any other sentence. */
export function readDefault(sentence: SentenceText): Json | undefined {
  const { text } = sentence;
  if (!text.includes("efault") || isConditionalDefault(sentence)) {
    return undefined;
  }
  const isConditional = text.includes("MUST") && /\b(if|when|unless)\b/i.test(text);
  const free = isConditional || text.length > 2_000 ? undefined : freePhrase.exec(text)?.[1];
  const written = fixedPhrase.exec(text)?.[1] ?? free?.replace(/^`(.*)`$/, "$1");
  if (written === undefined) {
    return undefined;
  }
  // JSON where it parses, so that `false` is a boolean; otherwise a string written without its quotes.
  const value = tryParseJson(written);
  return value === undefined ? written : value;
}
