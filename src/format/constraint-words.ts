import type { Json } from "../json/json.js";
import { list, quote, withArticle } from "../text/words.js";
import type { Bound, Condition, Constraint, Predicate, StringFormat, Subject } from "./constraint.js";
import { patternInWords } from "./constraint-patterns.js";

const formatNouns: Record<StringFormat, string> = {
  "date-time": "an RFC 3339 date-time",
  date: "an RFC 3339 date",
  time: "an RFC 3339 time",
  email: "an email address",
  "idn-email": "an internationalized email address",
  hostname: "a host name",
  "idn-hostname": "an internationalized host name",
  ipv4: "an IPv4 address",
  ipv6: "an IPv6 address",
  uri: "an absolute URL",
  "uri-reference": "a URI reference",
  iri: "an IRI",
  "iri-reference": "an IRI reference",
  "uri-template": "a URI template",
  "json-pointer": "a JSON Pointer",
  "relative-json-pointer": "a relative JSON Pointer",
  regex: "a regular expression",
};

/** One sentence, with names and values in backticks: "Each item of `tags` must have at most 8 characters." */
export function describeConstraint({ level, subject, predicate, when }: Constraint): string {
  const condition = when ? ` when ${describeCondition(when)}` : "";
  const claim =
    predicate.kind === "deprecated"
      ? "is deprecated"
      : `${level.toLowerCase()} ${describePredicate(predicate)}`;
  const sentence = `${describeSubject(subject)} ${claim}${condition}.`;
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

export function describeSubject({ field, path = [] }: Subject): string {
  return path.reduce<string>(
    (holder, step) =>
      typeof step === "object"
        ? `the ${quote(step.field)} of ${holder}`
        : `each ${step.slice(0, -1)} of ${holder}`,
    field === undefined ? "the object" : quote(field),
  );
}

/** Completes "It must …". */
export function describePredicate(predicate: Predicate): string {
  return ("negated" in predicate ? "not " : "") + describeUnsigned(predicate);
}

/** Completes "when …". */
export function describeCondition(condition: Condition): string {
  if ("field" in condition) {
    return `${quote(condition.field)} ${inPresentTense(describePredicate(condition.is))}`;
  }
  const parts = ("all" in condition ? condition.all : condition.any).map((part) =>
    "field" in part ? describeCondition(part) : `(${describeCondition(part)})`,
  );
  return parts.join("all" in condition ? " and " : " or ");
}

function inPresentTense(phrase: string): string {
  const irregular: Record<string, string> = { "not be": "is not", not: "does not", be: "is", have: "has" };
  return phrase.replace(/^(not be|\w+)/, (verb) => irregular[verb] ?? verb + (verb === "match" ? "es" : "s"));
}

function describeUnsigned(predicate: Predicate): string {
  switch (predicate.kind) {
    case "bound":
      return describeBound(predicate);
    case "multiple":
      return `be a multiple of ${predicate.of}`;
    case "unique":
      return "have no duplicate items";
    case "enum":
      return `be ${list(predicate.values.map(quoteValue), "or")}`;
    case "pattern":
      return patternInWords(predicate.pattern);
    case "format":
      return `be ${formatNouns[predicate.format]}`;
    case "contains":
      return `contain ${quoteValue(predicate.value)}`;
    case "has-key":
      return `have the key ${quote(predicate.key)}`;
    case "type":
      return `be ${predicate.type === "null" ? "`null`" : withArticle(predicate.type)}`;
    case "object":
      return `be ${withArticle(predicate.name.replace(/(?<=[a-z])(?=[A-Z])/g, " "))}`;
    case "any-of":
      return predicate.predicates.map(describePredicate).join(", or ");
    case "all-of":
      return predicate.predicates.map(describePredicate).join(" and ");
    case "at-least-one":
    case "at-most-one":
      return `have ${predicate.kind.replaceAll("-", " ")} of ${list(predicate.fields.map(quote), "and")}`;
    default:
      return `be ${predicate.kind}`;
  }
}

function describeBound({ measure, side, limit, exclusive }: Bound): string {
  const relation = side === "min" ? "at least" : "at most";
  if (measure === "value") {
    const strict = side === "min" ? "greater than" : "less than";
    return `be ${exclusive ? strict : relation} ${limit}`;
  }
  if (limit === (side === "min" ? 1 : 0)) {
    return side === "min" ? "not be empty" : "be empty";
  }
  const singular = { characters: "character", items: "item", entries: "entry" }[measure];
  return `have ${relation} ${limit} ${limit === 1 ? singular : measure}`;
}

function quoteValue(value: Json): string {
  return quote(JSON.stringify(value));
}
