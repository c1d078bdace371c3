import type { FormatObject } from "../format/format.js";

/** When an object and its fields arrived. Nothing is said of what the oldest known text already had. */
export interface Arrival {
  since?: string;
  /** By name, the fields that arrived later than their object. */
  fields: Map<string, string>;
}

/** One state of a format. */
export interface FormatVersion {
  version: string;
  objects: readonly FormatObject[];
}

/** For each object of the last of these versions, by its name: since when it has been there without a gap. */
export function findArrivals(oldestFirst: readonly FormatVersion[]): Map<string, Arrival> {
  let arrivals = new Map<string, Arrival>();
  let previous: readonly FormatObject[] | undefined;
  // A text from which no object was compiled says nothing about what the format had.
  for (const { version, objects } of oldestFirst.filter((state) => state.objects.length > 0)) {
    const next = new Map<string, Arrival>();
    for (const object of objects) {
      const before =
        previous?.find(({ name }) => name === object.name) ??
        previous?.find(({ anchor }) => anchor === object.anchor);
      const known = before && arrivals.get(before.name);
      const arrival = known
        ? { since: known.since, fields: fieldArrivals(object, before, known, version) }
        : { since: previous && version, fields: new Map<string, string>() };
      next.set(object.name, arrival);
    }
    arrivals = next;
    previous = objects;
  }
  return arrivals;
}

function fieldArrivals(
  object: FormatObject,
  before: FormatObject,
  known: Arrival,
  version: string,
): Map<string, string> {
  const fields = new Map<string, string>();
  for (const { name } of object.fields) {
    const since = before.fields.some((field) => field.name === name) ? known.fields.get(name) : version;
    if (since !== undefined) {
      fields.set(name, since);
    }
  }
  return fields;
}
