import type { Constraint } from "../../format/constraint.js";
import { contradictionIn } from "./contradictions.js";
import { canDemand } from "./cues.js";
import { hasException, refusesExample } from "./meaning/exceptions.js";
import { meaningOf } from "./meaning/meaning.js";
import { fieldNamed, Misfit, NotUnderstood } from "./meaning/target.js";
import { parse } from "./parse.js";
import { withoutAsides } from "./parser/asides.js";
import { splitOpening } from "./parser/opening.js";
import { type Token, tokensOf, withFormulasOpened } from "./parser/tokens.js";
import { readDeprecation } from "./predicates/deprecation.js";
import type { Reading, SentenceContext, SentenceText } from "./reading.js";

// A sentence is split into tokens, and its examples and reasons are set aside. The rules then give every way
// to read all that is left. Each reading is held against the types of the fields, which rules most of them
// out, and is brought into a normal form. The sentence compiles if those that remain all mean the same.

const mostCharacters = 20_000;
const mostTokens = 600;
const unknown: Reading = { status: "unknown" };
const namesHolderOfValue =
  /\b(?:[Nn]ame|[Pp]ointer|[Rr]eference|[Pp]ath|[Kk]ey) (?:of|to) (?:an?|the) (?:\w+ )?(header|variable|property|field|parameter|attribute|cookie|setting|secret|column)\b/;
/** `host:port`, `<name>` and `{id}` show a form, not a value. */
const showsForm = /^(?:host|name|key|user\w*|owner)[:=/@][a-z]+$|<[\w-]+>|\{[\w-]+\}/;

/** Reads one sentence. It compiles only if every word of it is understood. */
export function readSentence(sentence: SentenceText, context: SentenceContext): Reading {
  if (sentence.text.length > mostCharacters || !canDemand(sentence)) {
    return unknown;
  }
  const tokens = [...tokensOf(sentence), ...listTokens(context)];
  const deprecation = tokens.some(({ word }) => word === "deprecated") && readDeprecation(tokens, context);
  if (deprecation) {
    return { status: "compiled", constraints: [deprecation] };
  }
  const reading = tokens.length > mostTokens ? unknown : readVariants(sentence, tokens, context);
  if (reading.status !== "compiled") {
    return reading;
  }
  const reason = "A sentence near this one makes an exception to it. Say both in one sentence.";
  return hasException(sentence, reading.constraints, context) ? { status: "misfit", reason } : reading;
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
    return isEmptied || refersElsewhere(plain, context) || refusesExample(reading.constraints, tokens, plain)
      ? unknown
      : reading;
  }
  const opened = plain.some(({ kind }) => kind === "literal") ? withFormulasOpened(plain) : plain;
  const split =
    context.field && splitOpening(plain, !context.before?.some(isDescription), context.field.name);
  const previous = context.before?.at(-1);
  let other = unknown;
  if (opened.length > plain.length) {
    other = readTokens(opened, context);
  } else if (previous && plain.some(({ word }) => word === "otherwise")) {
    other = readAfter(withoutAsides(tokensOf(previous)), plain, context);
  } else if (split) {
    const end = plain[split.length]?.index;
    const opening = { text: sentence.text.slice(0, end), masked: sentence.masked.slice(0, end) };
    other = readTokens(split.rest, { ...context, before: [...(context.before ?? []), opening] });
  }
  return other.status === "compiled" && other.constraints.length > 0 ? other : reading;
}

/** A mark such as "REQUIRED." describes nothing. */
function isDescription({ text }: SentenceText): boolean {
  return !/^(required|recommended|not recommended|optional|deprecated)\.?$/i.test(text);
}

/** After a sentence on another field, "it" can be that field. So can "the value" after "The name of a header." */
function refersElsewhere([first, second]: readonly Token[], context: SentenceContext): boolean {
  const noun = first?.word === "the" || first?.word === "its" ? second?.word : undefined;
  const named = noun && namesHolderOfValue.exec(context.before?.at(-1)?.masked ?? "")?.[1];
  if (named && (noun === "value" || noun === named)) {
    return true;
  }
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
      const contradiction = contradictionIn(constraints);
      if (contradiction !== undefined) {
        throw new Misfit(contradiction);
      }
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
  return rival ||
    constraints.some((constraint) => comparesFields(constraint, tokens, context) || isForm(constraint))
    ? unknown
    : { status: "compiled", constraints };
}

function isForm({ predicate }: Constraint): boolean {
  return predicate.kind === "enum" && predicate.values.some((value) => showsForm.test(String(value)));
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

export { looksLikeConstraint } from "./cues.js";
