import { Ajv2019, type ValidateFunction } from "ajv/dist/2019.js";
import type { JsonObject } from "../../json/json.js";
import { isMultipleOf } from "../../json/numbers.js";
import { fitsFormat } from "../../json-schema/formats.js";
import { compilePattern, matchesPattern, syntaxErrorIn } from "../../json-schema/pattern/pattern.js";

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

/** Patterns, formats and multiples are judged by the code that `check` uses, so that a value has one verdict. */
function createAjv(): Ajv2019 {
  const ajv = new Ajv2019({
    allErrors: true,
    strict: false,
    ownProperties: true,
    validateFormats: false,
    code: { regExp: Object.assign(matcherOf, { code: "matcherOf" }) },
  });
  ajv.removeKeyword("format").addKeyword({
    keyword: "format",
    type: ["string", "number"],
    errors: false,
    error: { message: ({ schema }) => `must match format "${schema}"` },
    validate: (format: string, value: string | number) => fitsFormat(value, format),
  });
  return ajv.removeKeyword("multipleOf").addKeyword({
    keyword: "multipleOf",
    type: "number",
    errors: false,
    error: { message: ({ schema }) => `must be multiple of ${schema}` },
    validate: (step: number, value: number) => Number.isFinite(value) && isMultipleOf(value, step),
  });
}

/** Ajv tells patterns apart by `toString`. */
function matcherOf(source: string): { test(text: string): boolean; toString(): string } {
  const pattern = compilePattern(source);
  if (!pattern) {
    throw new Error(`the pattern ${JSON.stringify(source)} does not compile: ${syntaxErrorIn(source)}`);
  }
  // Where `check` gives no verdict the server has to give one, and the tool's author writes JavaScript.
  return {
    test: (text) => matchesPattern(source, text) ?? pattern.expression.test(text),
    toString: () => source,
  };
}
