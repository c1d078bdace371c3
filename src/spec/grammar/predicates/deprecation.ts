import type { Constraint } from "../../../format/constraint.js";
import type { Token } from "../parser/tokens.js";
import type { SentenceContext } from "../reading.js";

const opening =
  /^(?:(?:this|the)(?: (?:field|property|member|attribute|parameter|option|object))?|it)?(?: ?(?:is|has been|was)(?: now)?)? ?deprecated(?:$| (?:[:;,(—-]|since|as of|in|from|and|because)(?: |$))/;

/** What follows the word is an explanation, unless it limits the deprecation or demands something more. */
const limits = / (if|when|unless|only|except|must|shall|required) /;

/** "Deprecated.", "This field is deprecated in favour of `url`." */
export function readDeprecation(
  tokens: readonly Token[],
  { field }: SentenceContext,
): Constraint | undefined {
  const words = tokens.map(({ word, text }) => (text === field?.name ? "" : word || "`"));
  const sentence = words.filter(Boolean).join(" ");
  if (!opening.test(sentence) || limits.test(`${sentence} `)) {
    return undefined;
  }
  const isOfObject = /^\w+ object /.test(sentence);
  if (field === undefined && /^\w+ (?!object|is|has|was)\w+ (is|has|was) /.test(sentence)) {
    return undefined;
  }
  const subject = field && !isOfObject ? { field: field.name } : {};
  return field && isOfObject ? undefined : { level: "SHOULD", subject, predicate: { kind: "deprecated" } };
}
