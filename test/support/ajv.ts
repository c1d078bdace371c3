import { Ajv, type ValidateFunction } from "ajv";
import addFormats from "ajv-formats";

const compiled = new WeakMap<object, ValidateFunction>();

/** Compiles a schema as a user would: `new Ajv()` with ajv-formats and default options. */
export function validatorFor(schema: object) {
  const validate = compiled.get(schema) ?? addFormats(new Ajv()).compile(schema);
  compiled.set(schema, validate);
  return validate;
}
