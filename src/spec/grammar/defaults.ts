import { type Json, tryParseJson } from "../../json/json.js";
import type { SentenceText } from "./reading.js";

/** The value that a sentence gives as its field's default. Undefined for any other sentence. */
export function readDefault({ text }: SentenceText): Json | undefined {
  const written = /^(?:Defaults to|Default value is) `([^`]+)`/.exec(text)?.[1];
  if (written === undefined) {
    return undefined;
  }
  // JSON where it parses, so that `false` is a boolean; otherwise a string written without its quotes.
  const value = tryParseJson(written);
  return value === undefined ? written : value;
}
