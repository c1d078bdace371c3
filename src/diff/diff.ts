import { type LoadedDocument, loadDocument } from "../document/load.js";
import type { DocumentSource } from "../document/source.js";
import { mostDifferences } from "../json-schema/compare/locate/routes.js";
import { checkRuleSettings } from "../report/rule-settings.js";
import { formatCount } from "../text/amounts.js";
import type { Change, Observation } from "./change.js";
import { reviewMethods } from "./methods.js";
import { warnOfPasted, warnOfSiblings, warnOfUnfetched } from "./references.js";
import { diffRules, type Verdict, verdicts } from "./rules.js";
import { observeSchemas } from "./schemas.js";

export interface DiffOptions {
  /** Hold the second document to the first, as an implementation to a standard. */
  strict?: boolean;
  /** Verdicts that replace the rules' own, by rule id. "off" leaves a rule's changes out. */
  rules?: Readonly<Record<string, Verdict | "off">>;
}

export interface DocumentDiff {
  /** Breaking changes come first, then unknown ones. */
  changes: Change[];
  /** The methods that both documents have and in which nothing changed, whichever rules are off. */
  unchanged: string[];
  /** How many changes the rules that were set to "off" leave out. Absent when there are none. */
  hidden?: number;
  /** What was not read, or not as it is written. Absent when there is nothing to say. */
  warnings?: string[];
}

/** What changed for callers between two OpenRPC documents. Rejects with a `JobError` if one cannot be read. */
export async function diff(
  before: DocumentSource,
  after: DocumentSource,
  options: DiffOptions = {},
): Promise<DocumentDiff> {
  checkRuleSettings(options.rules ?? {}, Object.keys(diffRules), "verdict", [...verdicts, "off"]);
  const load = (source: DocumentSource): Promise<LoadedDocument> =>
    loadDocument(source, { readsLaterDrafts: true, readsPastedSchemas: true });
  const documents = { before: await load(before), after: await load(after) };
  const reviews = reviewMethods(documents);
  const questions = reviews.flatMap((review) => review.questions);
  const inSchemas = observeSchemas(questions, documents, options);
  const observations = withoutRepeats([
    ...reviews.flatMap((review) => review.observations),
    ...inSchemas.observations,
  ]);
  const order = new Map(reviews.map(({ method }, index) => [method, index]));
  const rank = ({ verdict, method }: Change): number =>
    verdicts.indexOf(verdict) * reviews.length + (order.get(method) ?? 0);
  const changes = observations
    .flatMap((observation) => judge(observation, options) ?? [])
    .sort((left, right) => rank(left) - rank(right));
  const changed = new Set(observations.map(({ method }) => method));
  const hidden = observations.filter(
    ({ rule }) => options.rules?.[rule] === "off" && rule !== "reference-not-fetched",
  ).length;
  const warnings = [
    ...new Set([...warnOfPasted(documents.before), ...warnOfPasted(documents.after)]),
    ...warnOfSiblings(documents.before, documents.after),
    ...warnOfUnfetched(documents.before, documents.after),
    ...(inSchemas.isAbridged ? [describeAbridging()] : []),
  ];
  return {
    changes,
    unchanged: [...order.keys()].filter((method) => !changed.has(method)),
    ...(hidden > 0 && { hidden }),
    ...(warnings.length > 0 && { warnings }),
  };
}

function describeAbridging(): string {
  return `The schemas differ in more than ${formatCount(mostDifferences)} places. Each change is listed where it is nearest, and each parameter and result with its nearest change of each kind.`;
}

/** The branches of a union can each have the same change at the same place. */
function withoutRepeats(observations: readonly Observation[]): Observation[] {
  const distinct = new Map<string, Observation>();
  for (const observation of observations) {
    const { method, at, rule, message } = observation;
    const key = [method, at, rule, message].join("\0");
    distinct.set(key, distinct.get(key) ?? observation);
  }
  return [...distinct.values()];
}

function judge({ method, at, ...rest }: Observation, { strict, rules }: DiffOptions): Change | undefined {
  const verdict = rules?.[rest.rule] ?? diffRules[rest.rule][strict ? "strict" : "verdict"];
  return verdict === "off" ? undefined : { method, at, verdict, ...rest };
}
