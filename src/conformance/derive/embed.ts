import { format, objectsOf, rootObject } from "../../document/model.js";
import type { FormatField, FormatObject } from "../../format/format.js";
import type { JsonObject } from "../../json/json.js";
import { fill, isDiscouraged, itemTypeOf, sampleWith } from "./samples.js";

interface Step {
  holder: FormatObject;
  field: FormatField;
}

/** The shortest way from the root to each object. */
function routes(): Map<FormatObject, Step[]> {
  const found = new Map<FormatObject, Step[]>([[rootObject(), []]]);
  for (const [holder, route] of found) {
    for (const field of holder.fields.filter(
      (candidate) => !isDiscouraged(candidate) && !candidate.narrows,
    )) {
      for (const object of objectsOf(itemTypeOf(field.type)).filter((next) => !found.has(next))) {
        found.set(object, [...route, { holder, field }]);
      }
    }
  }
  return found;
}

/** The objects that a document can hold and whose fields a table gives. */
export function tabledObjects(): FormatObject[] {
  const reachable = routes();
  return format.objects.filter((object) => object.kind === "fields" && reachable.has(object));
}

/** The smallest document that holds the value as an object of this kind. */
export function embed(object: FormatObject, value: JsonObject): JsonObject {
  const route = routes().get(object) ?? [];
  return route.reduceRight(
    (inner, { holder, field }) => sampleWith(holder, field, fill(field, inner)),
    value,
  );
}
