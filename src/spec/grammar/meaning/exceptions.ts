import { type Constraint, isValuePredicate, type Predicate } from "../../../format/constraint.js";
import { type Json, tryParseJson } from "../../../json/json.js";
import type { Token } from "../parser/tokens.js";
import type { SentenceContext, SentenceText } from "../reading.js";
import { holds } from "./simplify.js";

const exception =
  /^(except|unless|alternatively)\b|\b(an|one|only|sole) exception\b|\bexempt\b|\b(this|that|the) (limit|rule|restriction|requirement|constraint|bound)s? (is|are|does|do|only|applies|apply|can|may)\b|^(this|that) (does not (apply|hold)|is not required|only applies|applies only)|\b(is|are) also (allowed|accepted|valid|permitted)\b|\b(may|can) (also|instead) be\b/i;

/** Testing for these first spares most rows the compiling of the long expressions. */
const exceptionCues =
  "except unless alternativ exempt limit rule restrict requir constraint bound appl hold also instead".split(
    " ",
  );
const adviceCues = [
  "means",
  "disables",
  "indicates",
  "denotes",
  "selects",
  "stands for",
  "signifies",
  "use ",
  "pass ",
  "set ",
  "leave ",
  "may be ",
  "can be ",
];

const combinesValues =
  /\b(comma|space|pipe|semicolon).(separated|delimited)\b|\bbit ?(mask|field)\b|\b(can|may) be (combined|ORed)\b|^separate\b/i;
const addsValues =
  /^(any |all )?(other|custom|vendor\S*|unknown|additional) \w+ (?!.*\b(not|never|rejected|refused|invalid|reserved|forbidden|errors?|fails?)\b)/i;
/** "Wildcards work too." */
const addsForms = /\b(accepted|allowed|permitted|valid|works?) (too|as well)\b|\b(can|may) follow\b/i;
/** "Larger values are clamped": without a keyword, the limit before it is one of the tool, not of the document. */
const toleratesExcess =
  /\b(is|are|be|gets?) (silently )?(clamped|truncated|capped|cut|trimmed|rounded|reduced)\b/i;

const value = '(`[^`]+`|"[^"]*"|-?\\d+(?:\\.\\d+)?\\b|zero\\b|empty(?: (?:string|value|list|array))?)';

/**
 * Whether another sentence of the row takes back a part of what these constraints demand, as "`0` means no
 * limit." does after "It MUST be positive."
 */
export function hasException(
  sentence: SentenceText,
  constraints: readonly Constraint[],
  context: SentenceContext,
): boolean {
  const { before = [], after = [], field } = context;
  if (constraints.length === 0 || before.length + after.length === 0) {
    return false;
  }
  const predicates = constraints.flatMap(({ level, subject, predicate, when }) =>
    level === "MUST" && subject.field === field?.name && !subject.path && !when && isValuePredicate(predicate)
      ? [predicate]
      : [],
  );
  const isRefused = (allowed: Json): boolean => predicates.some((predicate) => !holds(predicate, allowed));
  const isString = field?.type.kind === "primitive" && field.type.name === "string";
  const others = [...before, ...after];
  const next = predicates.length > 0 ? (after[0]?.masked ?? "") : "";
  const hasKeyword = /\b(MUST|SHALL)\b/.test(sentence.masked);
  return (
    (next !== "" && (addsForms.test(next) || (!hasKeyword && toleratesExcess.test(next)))) ||
    constraints.some(({ predicate }) => others.some(({ text }) => widens(predicate, text))) ||
    (after[0] !== undefined && hasAny(after[0].text, exceptionCues) && exception.test(after[0].masked)) ||
    (predicates.length > 0 &&
      [...before, ...after]
        .flatMap(valuesAllowedBy)
        .some((written) => isRefused(allowedValue(written, isString, field?.type.kind ?? ""))))
  );
}

/** Whether the text allows more than the predicate does: other letter cases or values, a relative URL, other dates. */
function widens(predicate: Predicate, text: string): boolean {
  if (predicate.kind === "enum" && !predicate.negated) {
    return (
      combinesValues.test(text) ||
      addsValues.test(text) ||
      /case.insensitiv|not case.sensitive|\b(other|unknown|custom) values? (may|can|(is|are) (ignored|allowed|treated))|\b(may|can) (also )?(add|define|register|introduce|use) (their own|others?|more|further|additional|custom|new)\b/i.test(
        text,
      )
    );
  }
  if (predicate.kind === "format" && predicate.format === "uri") {
    return (
      text.toLowerCase().includes("relative") &&
      !/\b(not|non|no|never|invalid|forbidden|rejected|cannot)\b/i.test(text)
    );
  }
  return (
    predicate.kind === "format" && predicate.format === "date" && /\b(DD.MM|MM.DD.YY|YYYYMM)/i.test(text)
  );
}

function hasAny(text: string, cues: readonly string[]): boolean {
  const lower = text.toLowerCase();
  return cues.some((cue) => lower.includes(cue));
}

function valuesAllowedBy({ text }: SentenceText): string[] {
  if (!hasAny(text, adviceCues) || !/[`"\d]|zero|empty/.test(text)) {
    return [];
  }
  const meaning = `(?:^|[,;] |\\b(?:an?|the|of|value) )${value} (?:means|disables|indicates|denotes|selects|stands for|signifies)\\b`;
  const advice = `(?:^(?:use|pass|leave(?: it)?|set(?: it| this)?(?: to)?)|^(?:it |this field |the \\w+ )?(?:may|can) be) (?:an? |the )?${value}`;
  return [...text.matchAll(new RegExp(`${meaning}|${advice}`, "gi"))].map(
    (match) => match[1] ?? match[2] ?? "",
  );
}

function allowedValue(written: string, isString: boolean, kind: string): Json {
  if (/^empty/i.test(written)) {
    return { array: [], map: {} }[kind] ?? "";
  }
  const text = written.replace(/^`(.*)`$/, "$1").replace(/^zero$/i, "0");
  const parsed = tryParseJson(text);
  return parsed === undefined || (isString && typeof parsed !== "string") ? text : parsed;
}

/** A sentence whose own example fails what it compiled to was misread. */
export function refusesExample(
  constraints: readonly Constraint[],
  all: readonly Token[],
  kept: readonly Token[],
): boolean {
  const isOfGoodValues =
    all.some(({ word }) => /^(e\.g|example|instance|such)$/.test(word)) &&
    !kept.some(({ word }) => /^(not|no)$/.test(word));
  const examples = isOfGoodValues
    ? all.filter((token) => token.kind === "literal" && token.text.length > 1 && !kept.includes(token))
    : [];
  return examples.some(({ text }) =>
    constraints.some(
      ({ predicate }) =>
        (predicate.kind === "pattern" || predicate.kind === "format") &&
        !holds(predicate, text.replace(/^"(.*)"$/, "$1")),
    ),
  );
}
