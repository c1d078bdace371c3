import { isJsonObject, type Json, type JsonObject, type ResolveRef } from "../../json/json.js";
import { asksNothing, explainForeignKeyword } from "../../json-schema/foreign-keywords.js";
import { constraintKeywords } from "../../json-schema/keywords.js";
import { isReference } from "../../json-schema/references.js";
import { subschemas } from "../../json-schema/subschemas.js";
import { quote } from "../../text/words.js";

/** The first constraint that draft-07 ignores, in a schema or in one that it refers to. */
export function firstIgnoredConstraint(
  root: Json,
  resolveRef: ResolveRef,
): { schema: JsonObject; cause: string } | undefined {
  // A set's loop also visits what is added during it.
  const reached = new Set<Json | undefined>([root]);
  for (const schema of reached) {
    if (!isJsonObject(schema)) {
      continue;
    }
    const cause = ignoredIn(schema);
    if (cause !== undefined) {
      return { schema, cause };
    }
    const next = isReference(schema) ? [resolveRef(schema)] : subschemas(schema).map((inner) => inner.schema);
    for (const inner of next) {
      reached.add(inner);
    }
  }
  return undefined;
}

function ignoredIn(schema: JsonObject): string | undefined {
  for (const key of Object.keys(schema)) {
    const isConstraint = constraintKeywords.has(key);
    if (isConstraint && key !== "$ref" && typeof schema.$ref === "string") {
      return `draft-07 ignores ${quote(key)} beside \`$ref\``;
    }
    // `nullable` would only allow more, so a value that fits is judged in full.
    const canRefuse = !isConstraint && key !== "nullable" && !asksNothing(key, schema);
    if (canRefuse && explainForeignKeyword(key)) {
      return `draft-07 does not know ${quote(key)}`;
    }
  }
  return undefined;
}
