import type { SentenceContext, SentenceText } from "../grammar/reading.js";
import { isPattern } from "../key-patterns.js";
import { singleSpaced } from "../sentences.js";

/**
 * A few exact wordings can fail a text: a fault in one is an error, and so is an example that breaks one.
 * Any other wording only ever gives warnings, so that a grammar that learns more fails nobody's build.
 */
const withPattern =
  /^(?:It|Its keys) MUST match `([^`]+)`\.?$|(?:\bkeys\b[^`]* MUST match|MUST use keys that match)[^`]*`([^`]+)`/;
const withSiblings =
  /^It MUST NOT appear together with `([^`]+)`\.?$|`([^`]+)` field and `([^`]+)` field are mutually exclusive/;
const withObject = /^Its `[^`]+` MUST be an? (.+ Object)\.?$/;
const plain =
  /^(?:It |Value |This )?MUST be (?:in the (?:format|form) of )?(?:a URL|an email address)\.?$|^It MUST (?:NOT be empty|be a semantic version(?: with major version \d+)?)\.?$|^The field `.*` is REQUIRED\.$/;

export function isFixedPhrase(sentence: string): boolean {
  return [withPattern, withSiblings, withObject, plain].some((phrase) => phrase.test(sentence));
}

/** Whether it is one of those wordings, and names a pattern, a field or an object that is not a real one. */
export function isBrokenFixedPhrase(sentence: SentenceText, context: SentenceContext): boolean {
  const text = singleSpaced(sentence);
  const { field, fields } = context;
  const [, inRow, inSection] = withPattern.exec(text) ?? [];
  if (field === undefined) {
    return inSection !== undefined && !isPattern(inSection);
  }
  const names = withSiblings.exec(text)?.slice(1);
  const other = names?.find((name) => name !== undefined && name !== field.name);
  const title = withObject.exec(text)?.[1];
  return (
    (inRow !== undefined && !isPattern(inRow)) ||
    (names !== undefined && !fields.some(({ name }) => name === other)) ||
    (title !== undefined && !context.objectTitled(title))
  );
}
