import { looksLikeConstraint, readSentence } from "../grammar/grammar.js";
import type { FieldFacts, Reading, SentenceContext } from "../grammar/reading.js";
import { findKeywords } from "../keywords.js";
import type { Statement } from "../statements.js";

// The grammar is the slowest part of compiling, and the versions of a text share nearly all their sentences.
// So each reading is remembered, under all that it can depend on.

type Readings = Map<string, Reading>;

const mostRemembered = 20_000;
let remembered = 0;
/** By the titles of a text's objects, and then by what the grammar knows of one object. */
const byText = new Map<string, Map<string, Readings>>();
const byFields = new WeakMap<SentenceContext["fields"], Readings>();

/** What `readSentence` gives. */
export function recallReading(statement: Statement, context: SentenceContext, objectTitles: string): Reading {
  const { field, isPatterned, before = [], after = [], list = [] } = context;
  if (field === undefined && !canBindObject(statement)) {
    return { status: "unknown" };
  }
  const readings = byFields.get(context.fields) ?? readingsOfObject(context, objectTitles);
  const sentences = [[statement], before, after, list].map((part) => part.map(({ text }) => text).join("\n"));
  const key = [isPatterned && field ? factsOf(field) : field?.name, statement.masked, ...sentences].join(
    "\0",
  );
  let reading = readings.get(key);
  if (reading === undefined) {
    reading = readSentence(statement, context);
    readings.set(key, reading);
    remembered += 1;
  }
  // The caller can change the model that it gets.
  return reading.status === "compiled" ? structuredClone(reading) : reading;
}

/** A row's sentences can be as terse as "1 to 5". In a section, nearly all that lack these signs are prose. */
function canBindObject(statement: Statement): boolean {
  const { masked } = statement;
  if (/^A (?:tool|service) (?:that|MUST|SHALL|SHOULD|MAY)\b/.test(masked)) {
    return false;
  }
  return (
    findKeywords(masked).length > 0 ||
    /deprecated/i.test(masked) ||
    (masked.includes("□") && /\b(?:one of|either|both|together|requires|needs|exclusive)\b/i.test(masked)) ||
    looksLikeConstraint(statement)
  );
}

function readingsOfObject(context: SentenceContext, objectTitles: string): Readings {
  if (remembered > mostRemembered) {
    byText.clear();
    remembered = 0;
  }
  const byObject = byText.get(objectTitles) ?? new Map<string, Readings>();
  byText.set(objectTitles, byObject);
  const key = [context.title, context.allowsRelativeUrls, ...context.fields.map(factsOf)].join("\n");
  const readings: Readings = byObject.get(key) ?? new Map();
  byObject.set(key, readings);
  byFields.set(context.fields, readings);
  return readings;
}

function factsOf(field: FieldFacts): string {
  return JSON.stringify([field.name, field.type, field.default]);
}
