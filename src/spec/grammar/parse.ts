import { fieldNamed, tryRead } from "./meaning/target.js";
import { Parser } from "./parser/parser.js";
import type { Clause, Names } from "./parser/rule.js";
import { RuleIndex } from "./parser/rule-index.js";
import type { Token } from "./parser/tokens.js";
import { boundRules } from "./predicates/bounds.js";
import { characterRules } from "./predicates/characters.js";
import { formatRules } from "./predicates/formats.js";
import { groupRules } from "./predicates/groups.js";
import { keyRules } from "./predicates/keys.js";
import { multipleRules } from "./predicates/multiples.js";
import { patternRules } from "./predicates/patterns.js";
import { presenceRules } from "./predicates/presence.js";
import { typeRules } from "./predicates/types.js";
import { uniquenessRules } from "./predicates/uniqueness.js";
import { valueRules } from "./predicates/values.js";
import type { SentenceContext } from "./reading.js";
import { banRules } from "./syntax/bans.js";
import { clauseRules } from "./syntax/clauses.js";
import { fragmentRules } from "./syntax/fragments.js";
import { canBeNoun, nounRules } from "./syntax/nouns.js";
import { numberRules } from "./syntax/numbers.js";
import { phraseRules } from "./syntax/phrases.js";
import { quantityRules } from "./syntax/quantities.js";
import { statementRules } from "./syntax/statements.js";
import { subjectRules } from "./syntax/subjects.js";

export const ruleSets = [
  clauseRules,
  statementRules,
  banRules,
  fragmentRules,
  subjectRules,
  phraseRules,
  quantityRules,
  numberRules,
  nounRules,
  // One for each kind of predicate.
  boundRules,
  characterRules,
  formatRules,
  groupRules,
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
    const parser = new Parser(rules, tokens, names);
    readings = tryRead(() => parser.whole("sentence")) ?? [];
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
      (at === 1 &&
        (context.title.toLowerCase().startsWith(token.word) ||
          (context.field !== undefined && /^(must|shall|should|may|object)$/.test(next)))) ||
      ["'s", "whose", "where"].includes(next) ||
      next === "object" ||
      next === "objects";
    return (
      token.kind === "word" &&
      !isListed &&
      !/^[A-Z]{3,5}$/.test(token.text) &&
      !isInTitle &&
      !index.knows(token) &&
      !canBeNoun(token.word, context)
    );
  });
}
