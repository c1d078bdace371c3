import { Ajv2019, type ValidateFunction } from "ajv/dist/2019.js";
import type { JsonObject } from "../../json/json.js";
import { fitsFormat } from "../../json-schema/formats.js";

let shared: Ajv2019 | undefined;

/** Ajv's class for 2019-09 reads draft-07, and enforces `unevaluatedProperties` too. */
export function compile(schema: JsonObject): ValidateFunction {
  shared ??= createAjv();
  try {
    return shared.compile(schema);
  } finally {
    shared.removeSchema(schema);
  }
}

function createAjv(): Ajv2019 {
  const ajv = new Ajv2019({
    allErrors: true,
    strict: false,
    ownProperties: true,
    validateFormats: false,
    multipleOfPrecision: 9,
    code: { regExp: Object.assign(regExpOf, { code: "regExpOf" }) },
  });
  // Formats are judged as `check` judges them.
  return ajv.removeKeyword("format").addKeyword({
    keyword: "format",
    type: ["string", "number"],
    errors: false,
    error: { message: ({ schema }) => `must match format "${schema}"` },
    validate: (format: string, value: string | number) => fitsFormat(value, format),
  });
}

/** Many patterns escape characters, such as `\-`, in a way that Unicode mode refuses. */
function regExpOf(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return new RegExp(pattern);
  }
}
