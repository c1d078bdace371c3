import { clauseRules } from "./clauses.js";
import { canBeNoun, nounRules } from "./nouns.js";
import { numberRules } from "./numbers.js";
import { Parser } from "./parser.js";
import { phraseRules } from "./phrases.js";
import { boundRules } from "./predicates/bounds.js";
import { characterRules } from "./predicates/characters.js";
import { formatRules } from "./predicates/formats.js";
import { keyRules } from "./predicates/keys.js";
import { multipleRules } from "./predicates/multiples.js";
import { patternRules } from "./predicates/patterns.js";
import { presenceRules } from "./predicates/presence.js";
import { typeRules } from "./predicates/types.js";
import { uniquenessRules } from "./predicates/uniqueness.js";
import { valueRules } from "./predicates/values.js";
import { quantityRules } from "./quantities.js";
import type { SentenceContext } from "./reading.js";
import type { Clause, Names } from "./rule.js";
import { RuleIndex } from "./rule-index.js";
import { statementRules } from "./statements.js";
import { subjectRules } from "./subjects.js";
import { fieldNamed, NotUnderstood } from "./target.js";
import type { Token } from "./tokens.js";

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

const listOpeners = [":", "are", "is", "of", "among", "from", "than", "value"];
const separators = ["", ",", "or", "and", "|", ";", "-", "if", "when", "unless", "}", "]", ")"];
const mostRemembered = 2_000;

let rules: RuleIndex | undefined;
/** A text repeats its sentences, and so do its versions. */
const remembered = new Map<string, Clause[][]>();

/** Every way to read the tokens as clauses. */
export function parse(tokens: readonly Token[], context: SentenceContext): Clause[][] {
  rules ??= new RuleIndex(ruleSets.flatMap((ruleSet) => ruleSet()));
  if (hasStrangeWord(tokens, rules, context)) {
    return [];
  }
  const names = namesIn(tokens, context);
  const key = JSON.stringify([tokens.map(({ word, text }) => (word ? word + text : [text])), names]);
  let readings = remembered.get(key);
  if (readings === undefined) {
    readings = readingsOf(new Parser(rules, tokens, names));
    if (remembered.size >= mostRemembered) {
      remembered.clear();
    }
    remembered.set(key, readings);
  }
  return readings;
}

function namesIn(tokens: readonly Token[], context: SentenceContext): Names {
  const written = tokens.map(({ text }) => (text[0] === '"' ? text.slice(1, -1) : text));
  const fields = written.filter((name) => fieldNamed(context, name));
  const isTitleUsed = tokens.some(
    ({ word }) => word.length > 1 && context.title.toLowerCase().startsWith(word),
  );
  return {
    fields,
    own: fields.find((name) => name === context.field?.name),
    title: isTitleUsed ? context.title : "",
  };
}

function readingsOf(parser: Parser): Clause[][] {
  try {
    return parser.whole("sentence");
  } catch (error) {
    if (error instanceof NotUnderstood) {
      return [];
    }
    throw error;
  }
}

/** A word that is in no rule and names nothing here would be left over, which saves most sentences a parse. */
function hasStrangeWord(tokens: readonly Token[], index: RuleIndex, context: SentenceContext): boolean {
  let isInList = false;
  return tokens.some((token, at) => {
    const [previous = "", next = ""] = [tokens[at - 1]?.word, tokens[at + 1]?.word];
    // Any word can be a listed value, as in "one of red, green", or what a number counts.
    isInList ||= listOpeners.includes(previous);
    const isListed = isInList && separators.includes(next);
    const isInTitle =
      (token.text !== token.word && tokens.slice(at, at + 4).some(({ text }) => text.startsWith("Object"))) ||
      (at === 1 && context.title.toLowerCase().startsWith(token.word)) ||
      next === "'s" ||
      next === "object" ||
      next === "objects";
    return (
      token.kind === "word" &&
      !isListed &&
      !isInTitle &&
      !index.knows(token) &&
      !canBeNoun(token.word, context)
    );
  });
}
