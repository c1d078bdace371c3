import type { SentenceText } from "./reading.js";

// Quick tests on the bare words of a sentence. Most sentences only describe, and get no further than these.

const keywords =
  " must shall should ought cannot required requires mandatory compulsory obligatory recommended discouraged deprecated allowed permitted accepted acceptable permissible forbidden prohibited disallowed invalid illegal rejected banned exclusive incompatible conflicts least most min max minimum maximum exactly limit limited mustn shouldn ";

/** These limit a value where they open a clause, and elsewhere mostly describe it. */
const openers =
  " no non none not never only either between from up unique distinct positive nonempty nonnegative range valid possible legal supported multiple ";

/** The second word of each makes the first a demand. */
const pairs =
  / (can (t|not|only|never)|may (not|only|never)|(neither|none|no) .* (may|can)|(may|can) \w+ (only|up to|no more)|(has|have|needs?) to|(is|are) (not|never|only|unique|distinct|positive|non|one of|between|an error)|(up to|than|between|from) [-\d□]|one (of|or more)|only (valid|if|when)) ?/;

/** False where no rule can make a demand of the sentence. */
export function canDemand({ masked }: SentenceText): boolean {
  const lower = masked.toLowerCase();
  const words = lower.split(/[^a-z\d□]+/).filter(Boolean);
  if (words.some((word) => keywords.includes(` ${word} `)) || pairs.test(` ${words.join(" ")}`)) {
    return true;
  }
  if (/^(values|options|enum|pattern|regex|length|size):/.test(lower)) {
    return true;
  }
  return lower.split(/[,;:(—]/, 2).some((clause) => {
    const [first = "", second = ""] = clause.replace(/^ ?(an? |the |all )?/, "").split(/[ -]/, 2);
    return (
      openers.includes(` ${first} `) ||
      /^[-\d<>≤≥]/.test(first || second || clause.trim()) ||
      /^ ?□+( or □|$)/.test(clause)
    );
  });
}

/** Regular expressions, each for one way to limit a value in passing. */
const signsOfLimit = [
  "must|shall|cannot|can['’]t|may not|(may|can) (only|be (either|one of))|ha(s|ve) to be|needs? to (be|have|match)",
  "at (most|least)|(not?|never) (more|fewer|less|longer|shorter|greater|exceed\\w*)|limited to|mutually exclusive",
  "(than|up to|exactly|exceeds?|between|above|below|multiple of) -?[\\d□]+|(max|min)(imum)?\\b[^.]{0,12}\\d+",
  "(is|are) (required|mandatory|forbidden|prohibited|invalid|rejected|unique|never|an error)",
  "not (allowed|permitted|accepted)|only (allowed|permitted|valid)|(letters|digits|characters|case) only",
  "(valid|allowed|permitted|possible|accepted) (values|range|characters)|no duplicates|non-?(empty|negative)",
  "^(required|mandatory|requires|one of|either|only|exactly|conflicts)",
];

let limitPattern: RegExp | undefined;

/** Whether a sentence with no keyword seems to constrain a value all the same. */
export function looksLikeConstraint({ masked }: SentenceText): boolean {
  limitPattern ??= new RegExp(`\\b(${signsOfLimit.join("|")})(?!\\w)`);
  return limitPattern.test(masked.toLowerCase());
}
