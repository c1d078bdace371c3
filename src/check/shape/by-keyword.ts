import type { ErrorObject } from "ajv";
import type { JsonObject } from "../../json/json.js";

/** Gives undefined in place of a verdict when it has more errors than is safe to hold. */
export type Validator = ((value: JsonObject) => boolean | undefined) & { errors?: ErrorObject[] | null };

/**
 * Joins the generated validators of single keywords. A schema has three or four of the forty, so going by its
 * keys is far less work than asking for each.
 */
export function byKeyword(validators: ReadonlyMap<string, Validator>): Validator {
  const validate: Validator = (schema) => {
    let errors: ErrorObject[] | null = null;
    for (const key in schema) {
      const validateKeyword = validators.get(key);
      const verdict = validateKeyword === undefined || validateKeyword(schema);
      if (verdict === undefined) {
        return undefined;
      }
      if (!verdict) {
        errors = [errors ?? [], validateKeyword?.errors ?? []].flat();
      }
    }
    validate.errors = errors;
    return errors === null;
  };
  return validate;
}
