import type { LoadedDocument } from "../document/load.js";
import { Comparer } from "../json-schema/compare/compare.js";
import { type Difference, formatPath } from "../json-schema/compare/difference.js";
import type { Observation } from "./change.js";
import type { SchemaQuestion, Versions } from "./review.js";
import { type Wording, wordDoubt, wordNarrowing, wordParamNarrowing, wordWidening } from "./wording.js";

interface Sighting extends Wording {
  difference: Difference;
  acceptedBy: "old" | "new";
  canBreak: boolean;
}

/** The changes in each pair of schemas. `strict` sets aside the convention on undeclared properties. */
export function observeSchemas(
  questions: readonly SchemaQuestion[],
  documents: Versions<LoadedDocument>,
  strict: boolean,
): Observation[] {
  const comparer = new Comparer();
  const pairs = questions.map(({ before, after }) => ({
    a: comparer.read(before, documents.before.resolveRef),
    b: comparer.read(after, documents.after.resolveRef),
  }));
  const narrowed = comparer.compare(pairs);
  const widened = comparer.compare(pairs.map(({ a, b }) => ({ a: b, b: a })));
  const hasConvention = (index: number): boolean =>
    !strict && questions[index]?.role === "param" && narrowed[index]?.length !== 0;
  // A schema against itself costs nothing, and keeps the answers in step with the questions.
  const asSent = pairs.map(({ a, b }, index) => ({ a, b: hasConvention(index) ? b : a }));
  const sent = comparer.compare(asSent, { declaredOnly: true });

  return questions.flatMap((question, index) => {
    const narrowings = hasConvention(index)
      ? sightSent(narrowed[index] ?? [], sent[index] ?? [])
      : sight(narrowed[index] ?? [], question.role, "old");
    const sightings = [...narrowings, ...sight(widened[index] ?? [], question.role, "new")];
    return condense(sightings, strict).map((sighting) => observe(sighting, question, documents.after));
  });
}

/** Parameters can widen and results can narrow. */
function sight(
  differences: Difference[],
  role: SchemaQuestion["role"],
  acceptedBy: "old" | "new",
): Sighting[] {
  const canBreak = (role === "param") === (acceptedBy === "old");
  const word = acceptedBy === "old" ? wordNarrowing : wordWidening;
  return differences.map((difference) => {
    const wording = difference.answer === "no" ? word(difference, role) : wordDoubt(difference, canBreak);
    return { ...wording, difference, acceptedBy, canBreak };
  });
}

function sightSent(all: readonly Difference[], sent: readonly Difference[]): Sighting[] {
  const origins = new Set(sent.map(({ origin }) => origin));
  return [...sent, ...all.filter(({ origin }) => !origins.has(origin))].map((difference) => {
    const canBreak = origins.has(difference.origin);
    const wording =
      difference.answer === "no" ? wordParamNarrowing(difference, canBreak) : wordDoubt(difference, canBreak);
    return { ...wording, difference, acceptedBy: "old", canBreak };
  });
}

/** One edit can show in both directions, or in two ways. The telling that matters most is kept. */
function condense(sightings: readonly Sighting[], strict: boolean): Sighting[] {
  const weight = ({ canBreak, difference }: Sighting): number => {
    const isTelling = (difference.kind === "required") === canBreak;
    return (
      Number(canBreak || strict) * 8 +
      Number(difference.answer === "no") * 4 +
      Number(canBreak) * 2 +
      Number(isTelling)
    );
  };
  const leaders = new Map<string, Sighting>();
  for (const sighting of sightings) {
    const leader = leaders.get(subjectOf(sighting));
    leaders.set(subjectOf(sighting), leader && weight(leader) >= weight(sighting) ? leader : sighting);
  }
  return sightings.filter((sighting) => {
    const leader = leaders.get(subjectOf(sighting)) as Sighting;
    // Two rules that can break are both kept, so that overriding one does not hide the other.
    const isPeer = sighting.canBreak ? leader.canBreak : weight(leader) === weight(sighting);
    return sighting === leader || isPeer;
  });
}

function subjectOf({ difference: { kind, path, name, answer }, acceptedBy }: Sighting): string {
  if (name !== undefined) {
    return formatPath(kind === "undeclared" ? path : [...path, name]);
  }
  const isOneWay = kind === "values" && answer === "no";
  return `${formatPath(path)} ${isOneWay ? acceptedBy : ""}`;
}

function observe(sighting: Sighting, { method, at }: SchemaQuestion, after: LoadedDocument): Observation {
  const { difference, acceptedBy, rule, message } = sighting;
  const { witness, schemas, path } = difference;
  const place = after.placeOf((acceptedBy === "old" ? schemas.b : schemas.a) ?? null);
  return {
    method,
    at: at + formatPath(path),
    rule,
    message,
    ...(witness !== undefined && { witness, acceptedBy }),
    ...(place && { schema: `${place.file}#${place.pointer}` }),
  };
}
