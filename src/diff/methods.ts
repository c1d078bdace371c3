import type { LoadedDocument } from "../document/load.js";
import type { Json } from "../json/json.js";
import { type ApiElement, elementOf, elementsOf, matchByKey, methodsOf } from "./elements.js";
import { compareParams } from "./params.js";
import { gains, Review, type Versions } from "./review.js";

/** Everything but the schemas, for each method of either document. */
export function reviewMethods(documents: Versions<LoadedDocument>): Review[] {
  const { pairs, removed, added } = matchByKey(methodsOf(documents.before), methodsOf(documents.after));
  const kept = new Map(pairs.map(([before, after]) => [before.key, after]));
  const originals = new Map(pairs.map(([before]) => [before.key, before]));
  const unreadable = added.find(({ fault }) => fault);
  const reviews: Review[] = [];

  function open({ key, index, fault }: ApiElement): Review {
    const review = new Review(fault ? `methods[${index}]` : key, documents);
    reviews.push(review);
    return review;
  }

  for (const method of removed) {
    const namesake = kept.get(method.key);
    const fault = method.fault ?? unreadable?.fault;
    if (namesake) {
      pairs.push([method, namesake]);
    } else if (fault) {
      open(method).noteUnreadable("method", fault);
    } else {
      open(method).note("method-removed", "method", "The method was removed.");
    }
  }
  // Either of two methods with one name can be the one that answers.
  for (const method of added) {
    const original = originals.get(method.key);
    if (original) {
      pairs.push([original, method]);
    }
  }
  for (const [before, after] of pairs) {
    compareMethods(before, after, open(before));
  }
  for (const method of added.filter(({ key }) => !kept.has(key))) {
    if (method.fault && method.hidesReference && method.address === undefined) {
      open(method).noteUnreadable("method", method.fault);
    } else {
      open(method).note("method-added", "method", "The method was added.");
    }
  }
  return reviews;
}

function compareMethods(before: ApiElement, after: ApiElement, review: Review): void {
  if (review.skipsUnreadable("method", before, after)) {
    return;
  }
  if (gains("deprecated", before, after)) {
    review.note("method-deprecated", "method", "The method is now deprecated.");
  }
  if (gains("deprecated", after, before)) {
    review.note("method-undeprecated", "method", "The method is no longer deprecated.");
  }
  review.noteMalformed("paramStructure", "paramStructure", before, after);
  review.noteMalformed("params", "params", before, after);
  review.noteMalformed("result", "result", before, after);
  compareParams(before, after, review);
  compareResults(before.fields.result ?? null, after.fields.result ?? null, review);
  compareErrors(before, after, review);
}

function compareResults(before: Json, after: Json, review: Review): void {
  const { documents } = review;
  if (before !== null && after !== null) {
    const [old, current] = [elementOf(before, documents.before), elementOf(after, documents.after)];
    review.compareDescriptors("result", "result", old, current);
  } else if (before !== null) {
    review.note("result-removed", "result", "The method has no result any more, so callers get no reply.");
  } else if (after !== null) {
    review.note("result-added", "result", "The method, a notification before, now has a result.");
  }
}

function compareErrors(before: ApiElement, after: ApiElement, review: Review): void {
  const distinct = (method: ApiElement, document: LoadedDocument): ApiElement[] => {
    const errors = elementsOf(method.fields.errors, "code", document);
    return [...new Map(errors.map((error) => [error.key, error])).values()];
  };
  const { documents } = review;
  const { pairs, removed, added } = matchByKey(
    distinct(before, documents.before),
    distinct(after, documents.after),
  );
  for (const [old, current] of pairs) {
    review.skipsUnreadable("errors", old, current);
  }
  const fault = [...added, ...removed].find((error) => error.fault)?.fault;
  if (fault) {
    review.noteUnreadable("errors", fault);
    return;
  }
  for (const { key } of removed) {
    review.note("error-removed", "errors", `The error code ${key} is no longer listed.`);
  }
  for (const { key } of added) {
    review.note("error-added", "errors", `The error code ${key} was added.`);
  }
}
