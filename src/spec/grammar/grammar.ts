import type { Constraint } from "../../format/constraint.js";
import { splitOpening, withoutAsides } from "./asides.js";
import { clauseRules } from "./clauses.js";
import { contradictionIn } from "./contradictions.js";
import { hasException } from "./exceptions.js";
import { meaningOf } from "./meaning.js";
import { canBeNoun, nounRules } from "./nouns.js";
import { numberRules } from "./numbers.js";
import { Parser } from "./parser.js";
import { phraseRules } from "./phrases.js";
import { boundRules } from "./predicates/bounds.js";
import { characterRules } from "./predicates/characters.js";
import { readDeprecation } from "./predicates/deprecation.js";
import { formatRules } from "./predicates/formats.js";
import { keyRules } from "./predicates/keys.js";
import { multipleRules } from "./predicates/multiples.js";
import { patternRules } from "./predicates/patterns.js";
import { presenceRules } from "./predicates/presence.js";
import { typeRules } from "./predicates/types.js";
import { uniquenessRules } from "./predicates/uniqueness.js";
import { valueRules } from "./predicates/values.js";
import { quantityRules } from "./quantities.js";
import type { Reading, SentenceContext, SentenceText } from "./reading.js";
import type { Clause } from "./rule.js";
import { RuleIndex } from "./rule-index.js";
import { statementRules } from "./statements.js";
import { subjectRules } from "./subjects.js";
import { fieldNamed, Misfit, NotUnderstood } from "./target.js";
import { type Token, tokensOf, withFormulasOpened } from "./tokens.js";

// A sentence is split into tokens, and its examples and reasons are set aside. The rules then give every way
// to read all that is left. Each reading is held against the types of the fields, which rules most of them
// out, and is brought into a normal form. The sentence compiles if those that remain all mean the same.

const ruleSets = [
  clauseRules,
  statementRules,
  subjectRules,
  phraseRules,
  quantityRules,
  numberRules,
  nounRules,
  // One for each kind of predicate.
  boundRules,
  characterRules,
  formatRules,
  keyRules,
  multipleRules,
  patternRules,
  presenceRules,
  typeRules,
  uniquenessRules,
  valueRules,
];

const mostTokens = 600;
const unknown: Reading = { status: "unknown" };
let rules: RuleIndex | undefined;

/** Reads one sentence. It compiles only if every word of it is understood. */
export function readSentence(sentence: SentenceText, context: SentenceContext): Reading {
  if (!canDemand.test(sentence.masked)) {
    return unknown;
  }
  const tokens = [...tokensOf(sentence), ...listTokens(context)];
  const deprecation = readDeprecation(tokens, context);
  if (deprecation) {
    return { status: "compiled", constraints: [deprecation] };
  }
  const reading = tokens.length > mostTokens ? unknown : readVariants(sentence, tokens, context);
  if (reading.status !== "compiled") {
    return reading;
  }
  const reason = hasException(reading.constraints, context)
    ? "Another sentence of this row makes an exception to this one. Say both in one sentence."
    : contradictionIn(reading.constraints);
  return reason === undefined ? reading : { status: "misfit", reason };
}

/** Most sentences only describe, and have none of these. */
const canDemand =
  /\b(must|shall|should|ought|may|can|cannot|ha(s|ve) to|needs?|requires?|required|mandatory|compulsory|obligatory|recommended|discouraged|deprecated|allowed|permitted|accept(ed|able)|permissible|legal|supported|possible|valid|invalid|illegal|forbidden|prohibited|disallowed|rejected|banned|an error|least|most|min|max|minimum|maximum|between|than|exactly|only|no|non|none|not|never|one of|either|unique|distinct|positive|nonempty|nonnegative|range|limited|exclusive|incompatible|conflicts|multiple of)\b|n['’]t\b|\d|^[\w ]{4,20}:|[<>≤≥]/i;

/** Whether a sentence with no keyword seems to constrain a value all the same. */
export function looksLikeConstraint({ masked }: SentenceText): boolean {
  return /\b(must|shall|cannot|can['’]t|may not|(may|can) only|ha(s|ve) to be|needs to be|at (most|least)|no (more|fewer|less|longer|greater) than|(is|are) (required|mandatory|forbidden|prohibited|invalid|unique)|not (allowed|permitted)|only (allowed|permitted|valid)|(valid|allowed|permitted|possible|accepted) (values|range|characters)|mutually exclusive|no duplicates|non-?(empty|negative)|between [-\d□]+ and|(max|min)(imum)?\b[^.]{0,12}\d)|^(required|mandatory|requires|one of|only|exactly|up to|unique|conflicts)\b/i.test(
    masked,
  );
}

/** Of each item of a list, the value that opens it. Its explanation follows a colon or a dash. */
function listTokens({ list = [] }: SentenceContext): Token[] {
  return list.flatMap((item, index): Token[] => {
    const tokens = tokensOf(item).filter(
      ({ word }, at, all) => at < all.length - 2 || at === 0 || !/^([,;]|or|and)$/.test(word),
    );
    const isExplained =
      /^[:—(-]$/.test(tokens[1]?.word ?? "") && !/\b(MUST|SHALL|REQUIRED|only)\b/.test(item.masked);
    const comma: Token[] = index > 0 ? [{ kind: "symbol", word: ",", text: ",", index: 0 }] : [];
    return [...comma, ...(isExplained ? tokens.slice(0, 1) : tokens)];
  });
}

/** Tries the sentence as it stands, then with the help that some sentences need. */
function readVariants(sentence: SentenceText, tokens: readonly Token[], context: SentenceContext): Reading {
  const plain = withoutAsides(tokens);
  const reading = readTokens(plain, context);
  if (reading.status === "compiled") {
    // What was set aside can have been the whole point: "It MUST be a string such as `a-1`."
    const isEmptied = reading.constraints.length === 0 && plain.length < tokens.length;
    return isEmptied || refersElsewhere(plain, context) ? unknown : reading;
  }
  const opened = withFormulasOpened(plain);
  const split = context.field && !context.before?.length ? splitOpening(plain) : undefined;
  const previous = context.before?.at(-1);
  let other = unknown;
  if (opened.length > plain.length) {
    other = readTokens(opened, context);
  } else if (previous && plain.some(({ word }) => word === "otherwise")) {
    other = readAfter(withoutAsides(tokensOf(previous)), plain, context);
  } else if (split) {
    const end = tokens[split.opening.length]?.index;
    const opening = { text: sentence.text.slice(0, end), masked: sentence.masked.slice(0, end) };
    other = readTokens(split.rest, { ...context, before: [opening] });
  }
  return other.status === "compiled" && other.constraints.length > 0 ? other : reading;
}

/** After a sentence on another field, "it" can be that field. */
function refersElsewhere([first]: readonly Token[], context: SentenceContext): boolean {
  const previous = first?.word === "it" || first?.word === "its" ? context.before?.at(-1) : undefined;
  const name = /^(?:The )?`([^`]+)`/.exec(previous?.text ?? "")?.[1];
  return name !== undefined && name !== context.field?.name && fieldNamed(context, name) !== undefined;
}

/** "Otherwise …" goes on from the sentence before it. */
function readAfter(earlier: readonly Token[], tokens: readonly Token[], context: SentenceContext): Reading {
  return agreedReading(context, tokens, () =>
    parse(earlier, context).flatMap((opening) =>
      parse(tokens, context).map(
        (clauses) => () => meaningOf([...opening, ...clauses], context, opening.length),
      ),
    ),
  );
}

function readTokens(tokens: readonly Token[], context: SentenceContext): Reading {
  const reading = agreedReading(context, tokens, () =>
    parse(tokens, context).map((clauses) => () => meaningOf(clauses, context)),
  );
  // Without a keyword, words that do not fit the type were most likely no demand.
  const hasKeyword = tokens.some(({ word }) =>
    /^(must|shall|should|required|recommended|exclusive|valid|allowed)$/.test(word),
  );
  return reading.status === "misfit" && !hasKeyword ? unknown : reading;
}

function parse(tokens: readonly Token[], context: SentenceContext): Clause[][] {
  rules ??= new RuleIndex(ruleSets.flatMap((ruleSet) => ruleSet()));
  if (hasStrangeWord(tokens, rules, context)) {
    return [];
  }
  try {
    return new Parser(rules, tokens, context).whole("sentence");
  } catch (error) {
    if (error instanceof NotUnderstood) {
      return [];
    }
    throw error;
  }
}

/** A word that is in no rule and names nothing here would be left over, which saves most sentences a parse. */
function hasStrangeWord(tokens: readonly Token[], index: RuleIndex, context: SentenceContext): boolean {
  // These are followed by any words: "one of red, green", "a number of seconds".
  const open = tokens.findIndex(
    ({ word }, at) =>
      /^(:|values?|options|among|from|other)$/.test(word) ||
      (word === "of" && /^(one|none|number|integer|subset)$/.test(tokens[at - 1]?.word ?? "")),
  );
  return tokens
    .slice(0, open < 0 ? undefined : open)
    .some(
      ({ kind, word, text }, at) =>
        kind === "word" && (text === word || at === 0) && !index.knows(word) && !canBeNoun(word, context),
    );
}

function agreedReading(
  context: SentenceContext,
  tokens: readonly Token[],
  readings: () => (() => Constraint[])[],
): Reading {
  const meanings = new Map<string, Constraint[]>();
  let reason: string | undefined;
  for (const read of readings()) {
    try {
      const constraints = read();
      meanings.set(JSON.stringify(constraints), constraints);
    } catch (error) {
      if (error instanceof Misfit) {
        reason ??= error.message;
      } else if (!(error instanceof NotUnderstood)) {
        throw error;
      }
    }
  }
  const [constraints, rival] = meanings.values();
  if (constraints === undefined) {
    return reason === undefined ? unknown : { status: "misfit", reason };
  }
  return rival || constraints.some((constraint) => comparesFields(constraint, tokens, context))
    ? unknown
    : { status: "compiled", constraints };
}

/** "It MUST NOT equal `name`" means the value of that field, if there is one. */
function comparesFields(
  { predicate }: Constraint,
  tokens: readonly Token[],
  context: SentenceContext,
): boolean {
  const namesField = (value: unknown): boolean =>
    typeof value === "string" &&
    fieldNamed(context, value) !== undefined &&
    tokens.some(({ text }) => text === value);
  if (predicate.kind === "enum") {
    return (predicate.negated || predicate.values.length === 1) && predicate.values.some(namesField);
  }
  return predicate.kind === "contains" && namesField(predicate.value);
}
