import { fullFormats } from "ajv-formats/dist/formats.js";
import { ExactNumber, isInteger, type JsonNumber } from "../json/numbers.js";

type Test = RegExp | ((value: never) => boolean);

// `url` is no draft-07 format. Its expression refuses localhost, and takes exponential time on some text.
const uncheckedFormats = ["url", "password", "binary", "float", "double"];

function testOf(format: string, type: "string" | "number"): Test | undefined {
  if (!Object.hasOwn(fullFormats, format) || uncheckedFormats.includes(format)) {
    return undefined;
  }
  const entry = fullFormats[format as keyof typeof fullFormats] as Test | { type?: string; validate: Test };
  const definition = "validate" in entry ? entry : { type: "string", validate: entry };
  return (definition.type ?? "string") === type ? definition.validate : undefined;
}

/** Whether a value of this type can fail the format. Draft-07 lets an unknown format pass. */
export function isCheckedFormat(format: string, type: "string" | "number"): boolean {
  return testOf(format, type) !== undefined;
}

export function fitsFormat(value: string | JsonNumber, format: string): boolean {
  if (value instanceof ExactNumber) {
    // `int64` only asks for an integer, as in Ajv, and no number of this size is an `int32`.
    return format === "int64" ? isInteger(value) : !isCheckedFormat(format, "number");
  }
  const test = testOf(format, typeof value === "string" ? "string" : "number");
  if (test instanceof RegExp) {
    return test.test(String(value));
  }
  return test?.(value as never) ?? true;
}
