import { meets } from "../../check/constraints/meets.js";
import type { Step, StringFormat, ValuePredicate } from "../../format/constraint.js";
import type { FieldType } from "../../format/format.js";
import { optionsOf } from "../../format/type-options.js";
import type { Json } from "../../json/json.js";
import { plainText, textMatching, unlikelyTexts } from "./texts.js";

/** A predicate on a value, or on what the path reaches inside it. */
export interface Demand {
  path: readonly Step[];
  predicate: ValuePredicate;
}

const formatted: Partial<Record<StringFormat, string>> = {
  uri: "https://example.org/",
  iri: "https://example.org/",
  email: "help@example.org",
  "idn-email": "help@example.org",
  "date-time": "2020-01-31T12:00:00Z",
  date: "2020-01-31",
  time: "12:00:00Z",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  "json-pointer": "/sample",
  "relative-json-pointer": "0/sample",
};

/** Larger samples would bloat the cases. */
const largestSize = 2000;

/** Values of the type on both sides of each demand, the plainest first. `sample` gives one of any other type. */
export function candidatesFor(
  type: FieldType,
  demands: readonly Demand[],
  sample: (type: FieldType) => Json,
): Json[] {
  const own = demands.flatMap(({ path, predicate }) => (path.length === 0 ? leavesOf(predicate) : []));
  const listed = own.flatMap((predicate) => (predicate.kind === "enum" ? predicate.values : []));
  const below = (step: Step, inner: FieldType, more: Json[] = []): Members => {
    const inside = demands.flatMap(({ path, predicate }) =>
      path[0] === step ? { path: path.slice(1), predicate } : [],
    );
    const all = [...more, ...candidatesFor(inner, inside, sample)];
    const isGood = (value: Json): boolean =>
      inside.every(({ path, predicate }) => path.length > 0 || meets(predicate, value));
    return { good: [...new Set(all.filter(isGood))], all };
  };
  const values = optionsOf(type).flatMap((option): Json[] => {
    if (option.kind === "array") {
      const contained = own.flatMap((predicate) => (predicate.kind === "contains" ? [predicate.value] : []));
      return arrays(below("items", option.items, contained), own);
    }
    if (option.kind === "map") {
      const keys = own.flatMap((predicate) => (predicate.kind === "has-key" ? predicate.key : []));
      return maps(
        below("keys", { kind: "primitive", name: "string" }, keys),
        below("values", option.values),
        own,
      );
    }
    if (option.kind !== "primitive") {
      return option.kind === "any" ? [...texts(own), ...numbers(own), null] : [sample(option)];
    }
    if (option.name === "boolean") {
      return [true, false];
    }
    return option.name === "string"
      ? texts(own)
      : [sample(option), ...numbers(own)].filter(
          (number) => option.name === "number" || Number.isInteger(number),
        );
  });
  return [...values.slice(0, 1), ...listed, ...values.slice(1)];
}

interface Members {
  good: Json[];
  all: Json[];
}

function leavesOf(predicate: ValuePredicate): ValuePredicate[] {
  return "predicates" in predicate ? predicate.predicates.flatMap(leavesOf) : [predicate];
}

function limitsIn(predicates: readonly ValuePredicate[]): number[] {
  return predicates.flatMap((predicate) => (predicate.kind === "bound" ? predicate.limit : []));
}

function sizesIn(predicates: readonly ValuePredicate[]): number[] {
  const sizes = limitsIn(predicates).flatMap((limit) => [limit, limit - 1, limit + 1]);
  return sizes.filter((size) => Number.isInteger(size) && size >= 0 && size <= largestSize);
}

function texts(predicates: readonly ValuePredicate[]): string[] {
  const matches = predicates.flatMap((predicate) => {
    if (predicate.kind === "format") {
      return formatted[predicate.format] ?? [];
    }
    return predicate.kind === "pattern" ? (textMatching(predicate.pattern) ?? []) : [];
  });
  const joined = matches.flatMap((start) => matches.map((end) => start + end));
  const plain = [plainText, ...matches, ...unlikelyTexts, ...joined];
  const resized = sizesIn(predicates).flatMap((size) =>
    plain.map((text) => text.padEnd(size, text.at(-1)).slice(0, size)),
  );
  // A list of unique items needs several.
  const others = [plainText, ...matches].flatMap((text) =>
    [..."abcdefghij0123456789"].map((end) => text + end),
  );
  return [...plain, ...resized, ...others];
}

function numbers(predicates: readonly ValuePredicate[]): number[] {
  const steps = predicates.flatMap((predicate) => (predicate.kind === "multiple" ? predicate.of : []));
  const near = [...limitsIn(predicates), 0].flatMap((limit) => [
    ...[0, -1, 1, -0.5, 0.5].map((offset) => limit + offset),
    ...steps.flatMap((step) => [0, -1, 1].map((offset) => (Math.round(limit / step) + offset) * step + 0)),
  ]);
  const [low = 0] = limitsIn(predicates);
  return [...near, ...Array.from({ length: 20 }, (_, index) => low + index + 2)];
}

/** The first `size` of the items, starting over where there are too few. */
function cycled(items: readonly Json[], size: number): Json[] {
  return items.length === 0
    ? []
    : Array.from({ length: size }, (_, index) => items[index % items.length] ?? null);
}

function arrays({ good, all }: Members, predicates: readonly ValuePredicate[]): Json[] {
  const sizes = [1, ...sizesIn(predicates), 2];
  return [
    ...sizes.map((size) => cycled(good, size)),
    ...sizes.flatMap((size) => all.map((item) => [item, ...cycled(good, size - 1)])),
  ];
}

function maps(keys: Members, values: Members, predicates: readonly ValuePredicate[]): Json[] {
  const [value = null] = values.good;
  const mapOf = (names: Json[]): Record<string, Json> =>
    Object.fromEntries(names.map((name) => [name, value]));
  const sizes = [1, ...sizesIn(predicates)];
  return [
    ...sizes.map((size) => mapOf(keys.good.slice(0, size))),
    ...sizes.flatMap((size) =>
      keys.all.map((key) => mapOf([key, ...keys.good.slice(0, Math.max(0, size - 1))])),
    ),
    ...sizes.flatMap((size) =>
      values.all.map((other) => ({ ...mapOf(keys.good.slice(0, size)), [String(keys.good[0])]: other })),
    ),
  ];
}
