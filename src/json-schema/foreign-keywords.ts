import { distance } from "fastest-levenshtein";
import type { Json, JsonObject } from "../json/json.js";
import { closest } from "../text/closest.js";
import { quote } from "../text/words.js";
import { constraintKeywords } from "./keywords.js";

const ofLaterDrafts: Readonly<Record<string, string>> = {
  prefixItems: "Write the list as `items`, and what `items` holds as `additionalItems`.",
  dependentRequired: "Write it as `dependencies`.",
  dependentSchemas: "Write it as `dependencies`.",
  unevaluatedProperties: "Use `additionalProperties`, with every property listed in the same schema.",
  unevaluatedItems: "Use `additionalItems`, with every item listed in the same schema.",
  minContains: "Its `contains` asks for one item: put the count in `description`.",
  maxContains: "Its `contains` has no upper bound: put the count in `description`.",
  $dynamicRef: "Use `$ref`.",
  $recursiveRef: "Use `$ref`.",
};

const ofDraft03: Readonly<Record<string, string>> = {
  divisibleBy: "Write it as `multipleOf`.",
  disallow: "Use `not`.",
  extends: "Use `allOf`.",
};

const formatBound = "Only numbers have bounds: use `pattern`, or put the bound in `description`.";

const ofAjv: Readonly<Record<string, string>> = {
  formatMinimum: formatBound,
  formatMaximum: formatBound,
  formatExclusiveMinimum: formatBound,
  formatExclusiveMaximum: formatBound,
  regexp: "Use `pattern`.",
  allRequired: "List the properties in `required`.",
  prohibited: "Give each such property the schema `false`.",
  patternRequired: "Use `propertyNames` inside `not`.",
  uniqueItemProperties: "`uniqueItems` compares whole items: put the rest in `description`.",
};

const bySource: [string, Readonly<Record<string, string>>][] = [
  ["a later draft", ofLaterDrafts],
  [
    "OpenAPI 3.0",
    { nullable: 'Add `"null"` to `type`, or put the schema in `anyOf` with `{"type": "null"}`.' },
  ],
  ["draft-03", ofDraft03],
  ["a plugin for Ajv", ofAjv],
];

const shortestMisspelt = 7;

/**
 * For a key that draft-07 does not define and that is meant to constrain: what it is, such as "a keyword of
 * draft-03", and a sentence on the draft-07 way. Undefined for any other key, such as an annotation.
 */
export function explainForeignKeyword(key: string): { what: string; advice: string } | undefined {
  for (const [source, advice] of bySource) {
    if (Object.hasOwn(advice, key)) {
      return { what: `a keyword of ${source}`, advice: advice[key] as string };
    }
  }
  const meant = meantKeyword(key);
  return meant === undefined ? undefined : { what: "no keyword", advice: `Did you mean ${quote(meant)}?` };
}

/** `min_length`, `oneof`, `minumum`. A short word that is merely near a keyword is likely to be its own word. */
function meantKeyword(key: string): string | undefined {
  if (/^x-/i.test(key) || key.length > 30) {
    return undefined;
  }
  const plain = key.replace(/[-_ ]/g, "").toLowerCase();
  const keywords = [...constraintKeywords];
  const letters = (word: string): string => [...word].sort().join("");
  const similar = keywords.filter(
    (keyword) =>
      keyword.length >= shortestMisspelt &&
      (distance(keyword, key) === 1 || letters(keyword) === letters(key)),
  );
  return keywords.find((keyword) => keyword.toLowerCase() === plain) ?? closest(key, similar);
}

/** Whether a foreign keyword asks for nothing even where it is known, so that nothing is lost. */
export function asksNothing(key: string, schema: JsonObject): boolean {
  const harmless: Record<string, Json> = {
    nullable: false,
    unevaluatedProperties: true,
    unevaluatedItems: true,
    minContains: 1,
    allRequired: false,
  };
  return schema[key] === harmless[key];
}
