import { readSentence } from "../grammar/grammar.js";
import type { Reading, SentenceContext, SentenceText } from "../grammar/reading.js";
import type { Section } from "../model.js";
import { mask } from "../prose.js";
import type { Statement } from "../statements.js";
import type { CompileContext } from "./context.js";

/** Ways of writing that published texts share, and that take more than one sentence's words to read. */

const unknown: Reading = { status: "unknown" };

/** A sentence of our own making, for the grammar to read. */
export function sentenceFrom(text: string): SentenceText {
  return { text, masked: text.replace(/`[^`]*`/g, (code) => mask.repeat(code.length)) };
}

/** "`a` and `b` are mutually exclusive, and if …" is two statements, and the first holds by itself. */
export function splitExclusion(statement: Statement): Statement[] {
  const { text, masked, index } = statement;
  const joint =
    masked.includes("exclusive,") && /(?<= are mutually exclusive), and (?=if either )/.exec(masked);
  if (!joint) {
    return [statement];
  }
  const part = (start: number, end?: number): SentenceText => ({
    text: text.slice(start, end),
    masked: masked.slice(start, end),
  });
  const restStart = joint.index + joint[0].length;
  const { prose, isDependent } = statement;
  return [
    { prose, isDependent, index, end: index + joint.index, ...part(0, joint.index) },
    { ...statement, index: index + restStart, ...part(restStart) },
  ];
}

/** For a sentence that the grammar does not know. */
export function readHabit(
  statement: Statement,
  sentenceContext: SentenceContext,
  context: CompileContext,
): Reading {
  const { field } = sentenceContext;
  if (field === undefined) {
    const keys = patternOfAllKeys(statement, sentenceContext);
    return keys
      ? readSentence(sentenceFrom(`The keys of each map MUST match ${keys}.`), sentenceContext)
      : unknown;
  }
  const isString = field?.type.kind === "primitive" && field.type.name === "string";
  const pattern = isString ? impliedPattern(statement, context) : undefined;
  return pattern === undefined
    ? unknown
    : readSentence(sentenceFrom(`It MUST match \`${pattern}\`.`), sentenceContext);
}

/** In an object's section, keys that are not said to be one field's are those of all its maps. */
function patternOfAllKeys({ text }: Statement, { fields }: SentenceContext): string | undefined {
  const [, words = "", pattern] =
    /^([^`]*(?:MUST match|MUST use keys that match)[^`]*)(`[^`]+`)\.?$/.exec(text) ?? [];
  const isLimited = /\b(?:if|when|unless|except|only|not|or|other|some|nested|extensions?)\b/i.test(words);
  const namesField = words.split(/\W+/).some((word) => fields.some(({ name }) => name === word));
  return /\bkeys\b/i.test(words) && !isLimited && !namesField ? pattern : undefined;
}

function impliedPattern(statement: Statement, context: CompileContext): string | undefined {
  const { masked } = statement;
  if (/^(?:It|This(?: \w+)?) MUST be the version number of the [\w ]+ that the [\w ]+ uses\.$/.test(masked)) {
    return context.linkedSections(statement).some(hasThreePartVersions)
      ? "^\\d+\\.\\d+\\.\\d+(-.+)?$"
      : undefined;
  }
  // Every JSONPath query starts at the root.
  const isJsonPath =
    /^An? (?:RFC ?9535 )?JSONPath (?:query |expression )+(?:selecting|that selects) [\w ]+\.$/;
  return isJsonPath.test(masked) && !/\b(?:or|if|when|unless|relative)\b/.test(masked) ? "^\\$" : undefined;
}

function hasThreePartVersions({ prose }: Section): boolean {
  return prose.some(({ text }) => /\bmajor`?\.`?minor`?\.`?patch\b/i.test(text));
}

/**
 * The section that defines the kind of document can say what its root holds: "A price list (PL) … A PL names
 * its shop, and MUST contain at least one goods field or services field." Gives that as said of the root object.
 */
export function asSaidOfRoot(
  statement: Statement,
  section: Section,
  names: string[],
): SentenceText | undefined {
  const [, subject = "", demand] =
    /^(?:An?|The|Each|Every) ([\w ]+?)(?:, and)? (MUST (?:contain|have|include) at least one .*)$/.exec(
      statement.text,
    ) ?? [];
  const abbreviations = section.prose.flatMap(({ text }) => text.match(/(?<=\()[A-Z]{2,}(?=\))/g) ?? []);
  const term = [section.title, ...abbreviations].find((name) =>
    `${subject} `.toLowerCase().startsWith(`${name.toLowerCase()} `),
  );
  const between = subject.slice(term?.length).trim();
  const isFirstPredicate =
    statement.text.includes(`${subject}, and MUST`) && !/\b(?:that|which|with|if|when)\b/.test(between);
  if (demand === undefined || term === undefined || (between !== "" && !isFirstPredicate)) {
    return undefined;
  }
  const listed = demand
    .replace(/\b(?:an? )?`?([\w$-]+)`? field\b/g, (whole, name) =>
      names.includes(name) ? `\`${name}\`` : whole,
    )
    .replace("at least one `", "at least one of `");
  return sentenceFrom(`This object ${listed}`);
}
