import type { LoadedDocument } from "../document/load.js";
import type { Json } from "../json/json.js";
import { Comparer, type References } from "../json-schema/compare/compare.js";
import { type Difference, formatPath } from "../json-schema/compare/difference.js";
import { groupBy } from "../report/group-by.js";
import type { Observation } from "./change.js";
import { remoteAddressOf } from "./references.js";
import { observeUnfetched, type SchemaQuestion, type Versions } from "./review.js";
import { type Wording, wordDoubt, wordNarrowing, wordParamNarrowing, wordWidening } from "./wording.js";

interface WordedDifference extends Wording {
  difference: Difference;
  acceptedBy: "old" | "new";
  canBreak: boolean;
}

/** The changes in each pair of schemas. `strict` sets aside the convention on undeclared properties. */
export function observeSchemas(
  questions: readonly SchemaQuestion[],
  documents: Versions<LoadedDocument>,
  { strict = false, rules = {} }: { strict?: boolean; rules?: object },
): { observations: Observation[]; isAbridged: boolean } {
  const comparer = new Comparer();
  const [old, current] = [referencesOf(documents.before), referencesOf(documents.after)];
  const pairs = questions.map(({ before, after }) => ({
    a: comparer.read(before, old),
    b: comparer.read(after, current),
  }));
  const narrowed = comparer.compare(pairs);
  const widened = comparer.compare(pairs.map(({ a, b }) => ({ a: b, b: a })));
  const hasConvention = (index: number): boolean =>
    !strict && questions[index]?.role === "param" && narrowed.differences[index]?.length !== 0;
  // A schema against itself costs nothing, and keeps the answers in step with the questions.
  const asSent = pairs.map(({ a, b }, index) => ({ a, b: hasConvention(index) ? b : a }));
  const sent = comparer.compare(asSent, { declaredOnly: true });
  const isAbridged = [narrowed, widened, sent].some((located) => located.isAbridged);
  const sentElsewhere = new Set(isAbridged ? sent.differences.flat().map(({ origin }) => origin) : []);
  const locate = schemaLocator(documents.after);
  const remote = comparer.remoteDependencies();
  // Under `strict` each direction fails the run, so a rule that the user has overridden must not absorb another.
  const isOverridden = ({ rule }: WordedDifference): boolean => strict && Object.hasOwn(rules, rule);

  const all = questions.flatMap((question, index) => {
    const narrowings = hasConvention(index)
      ? wordAsSent(narrowed.differences[index] ?? [], sent.differences[index] ?? [], sentElsewhere)
      : wordAll(narrowed.differences[index] ?? [], question.role, "old");
    const worded = [...narrowings, ...wordAll(widened.differences[index] ?? [], question.role, "new")];
    const kept = [
      ...condense(
        worded.filter((each) => !isOverridden(each)),
        strict,
      ),
      ...worded.filter(isOverridden),
    ];
    const observations = kept.map((each) => observe(each, question, locate));
    const pair = pairs[index];
    const address = pair && remote.get(pair.b);
    if (address !== undefined && pair && remote.get(pair.a) === address) {
      observations.push(observeUnfetched(question.method, question.at, address));
    }
    return observations;
  });
  return { observations: all, isAbridged };
}

function referencesOf(document: LoadedDocument): References {
  return { resolveRef: document.resolveRef, remoteAddressOf: (holder) => remoteAddressOf(holder, document) };
}

/** Parameters can widen and results can narrow. */
function wordAll(
  differences: Difference[],
  role: SchemaQuestion["role"],
  acceptedBy: "old" | "new",
): WordedDifference[] {
  const canBreak = (role === "param") === (acceptedBy === "old");
  const word = acceptedBy === "old" ? wordNarrowing : wordWidening;
  return differences.map((difference) => {
    const wording = difference.answer === "no" ? word(difference, role) : wordDoubt(difference, canBreak);
    return { ...wording, difference, acceptedBy, canBreak };
  });
}

/** In an abridged list, a difference can be missing from `sent` though callers do send such values. */
function wordAsSent(
  all: readonly Difference[],
  sent: readonly Difference[],
  sentElsewhere: Set<string>,
): WordedDifference[] {
  const origins = new Set(sent.map(({ origin }) => origin));
  return [...sent, ...all.filter(({ origin }) => !origins.has(origin) && !sentElsewhere.has(origin))].map(
    (difference) => {
      const canBreak = origins.has(difference.origin);
      const wording =
        difference.answer === "no"
          ? wordParamNarrowing(difference, canBreak)
          : wordDoubt(difference, canBreak);
      return { ...wording, difference, acceptedBy: "old", canBreak };
    },
  );
}

/** One edit can show in both directions, or in two ways. Of the differences with one subject, the weightiest is kept. */
function condense(worded: readonly WordedDifference[], strict: boolean): WordedDifference[] {
  const weight = ({ canBreak, difference }: WordedDifference): number => {
    const isClearer = (difference.kind === "required") === canBreak;
    return (
      Number(canBreak || strict) * 8 +
      Number(difference.answer === "no") * 4 +
      Number(canBreak) * 2 +
      Number(isClearer)
    );
  };
  if (worded.length < 2) {
    return [...worded];
  }
  const dropped = new Set<WordedDifference>();
  for (const group of groupBy(worded, subjectOf).values()) {
    const kept = group.reduce((best, each) => (weight(each) > weight(best) ? each : best));
    // Two rules that can break are both kept, so that overriding one does not hide the other.
    const isPeer = (each: WordedDifference): boolean =>
      each.canBreak ? kept.canBreak : weight(kept) === weight(each);
    for (const each of group.filter((other) => other !== kept && !isPeer(other))) {
      dropped.add(each);
    }
  }
  return worded.filter((each) => !dropped.has(each));
}

function subjectOf({ difference: { kind, path, name, answer }, acceptedBy }: WordedDifference): string {
  if (name !== undefined) {
    return formatPath(kind === "undeclared" ? path : [...path, name]);
  }
  const isOneWay = kind === "values" && answer === "no";
  return `${formatPath(path)} ${isOneWay ? acceptedBy : ""}`;
}

function observe(
  each: WordedDifference,
  { method, at }: SchemaQuestion,
  locate: (schema: Json) => string | undefined,
): Observation {
  const { difference, acceptedBy, rule, message } = each;
  const { witness, schemas, path } = difference;
  const place = locate((acceptedBy === "old" ? schemas.b : schemas.a) ?? null);
  return {
    method,
    at: at + formatPath(path),
    rule,
    message,
    ...(witness !== undefined && { witness, acceptedBy }),
    ...(place && { schema: place }),
  };
}

/** Gives the file and the pointer of a schema. One changed schema can be reached from thousands of methods. */
function schemaLocator(document: LoadedDocument): (schema: Json) => string | undefined {
  const known = new Map<Json, string | undefined>();
  return (schema) => {
    if (!known.has(schema)) {
      const place = document.placeOf(schema);
      known.set(schema, place && `${place.file}#${place.pointer}`);
    }
    return known.get(schema);
  };
}
