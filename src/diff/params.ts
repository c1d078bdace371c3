import { preview } from "../json/values.js";
import { formatPath } from "../json-schema/compare/difference.js";
import { type ApiElement, elementsOf, type Matching, matchByKey } from "./elements.js";
import type { Review } from "./review.js";

type Structure = "by-name" | "by-position" | "either";

/** How the calls that both versions allow identify a parameter. */
interface Calls {
  byName: boolean;
  byPosition: boolean;
}

export function compareParams(before: ApiElement, after: ApiElement, review: Review): void {
  const calls = compareStructures(structureOf(before), structureOf(after), review);
  const { pairs, removed, added } = matchParams(
    elementsOf(before.fields.params, "name", review.documents.before),
    elementsOf(after.fields.params, "name", review.documents.after),
  );
  for (const [old, current] of pairs) {
    compareIdentity(old, current, calls, review);
    review.compareDescriptors("param", placeOf(old.fault ? current : old), old, current);
  }
  const unreadable = added.find(({ fault }) => fault);
  for (const param of removed) {
    const fault = param.fault ?? unreadable?.fault;
    if (fault) {
      review.noteUnreadable(placeOf(param), fault);
    } else {
      review.note("param-removed", placeOf(param), "The parameter was removed, but callers may send it.");
    }
  }
  for (const param of added) {
    noteAdded(param, review);
  }
}

function structureOf({ fields: { paramStructure } }: ApiElement): Structure {
  return paramStructure === "by-name" || paramStructure === "by-position" ? paramStructure : "either";
}

function compareStructures(before: Structure, after: Structure, review: Review): Calls {
  const change = `Changed from ${before} to ${after}`;
  if (before !== after && after === "either") {
    review.note("param-structure-widened", "paramStructure", `${change}.`);
  } else if (before !== after) {
    const lost = after === "by-name" ? "an array" : "an object";
    review.note(
      "param-structure-narrowed",
      "paramStructure",
      `${change}: callers can no longer send ${lost}.`,
    );
  }
  const structures = [before, after];
  return { byName: !structures.includes("by-position"), byPosition: !structures.includes("by-name") };
}

/** By name first. What is left at the same position on both sides has been renamed. */
function matchParams(before: readonly ApiElement[], after: readonly ApiElement[]): Matching {
  const { pairs, removed, added } = matchByKey(before, after);
  const addedAt = new Map(added.map((param) => [param.index, param]));
  const gone: ApiElement[] = [];
  for (const param of removed) {
    const renamed = addedAt.get(param.index);
    if (renamed) {
      pairs.push([param, renamed]);
      addedAt.delete(param.index);
    } else {
      gone.push(param);
    }
  }
  return { pairs, removed: gone, added: [...addedAt.values()] };
}

function compareIdentity(before: ApiElement, after: ApiElement, calls: Calls, review: Review): void {
  const at = placeOf(before);
  if (before.key !== after.key && !before.fault && !after.fault) {
    const renamed = `Renamed to ${preview(after.key)}`;
    if (calls.byName) {
      review.note("param-renamed", at, `${renamed}, which breaks calls by name.`);
    } else {
      review.note("param-renamed-by-position", at, `${renamed}; calls go by position.`);
    }
  }
  if (before.index !== after.index) {
    const moved = `Moved from position ${before.index + 1} to ${after.index + 1}`;
    if (calls.byPosition) {
      review.note("param-moved", at, `${moved}, which breaks calls by position.`);
    } else {
      review.note("param-moved-by-name", at, `${moved}; calls go by name.`);
    }
  }
}

function noteAdded(param: ApiElement, review: Review): void {
  if (param.fault) {
    review.noteUnreadable(placeOf(param), param.fault);
  } else if (param.fields.required === true) {
    review.note("param-added-required", placeOf(param), "A required parameter was added.");
  } else {
    review.note("param-added-optional", placeOf(param), "An optional parameter was added.");
  }
}

function placeOf({ key, index, fault }: ApiElement): string {
  return `params${formatPath([fault ? index : key])}`;
}
