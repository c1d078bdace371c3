import { ExactNumber, type JsonNumber } from "./numbers.js";

export type Json = null | boolean | JsonNumber | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

export type JsonSchema = JsonObject | boolean;

/**
 * Gives the value that a `$ref` points at, one step on, or undefined when it is dead or was not loaded.
 * It takes the object that holds the `$ref`, whose identity tells the file and the base URI.
 */
export type ResolveRef = (holder: JsonObject) => Json | undefined;

export function isJsonObject(value: unknown): value is JsonObject {
  return (
    typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber)
  );
}

export function isContainer(value: unknown): value is JsonObject | Json[] {
  return typeof value === "object" && value !== null && !(value instanceof ExactNumber);
}

/** Undefined when the text is not JSON. Its numbers are doubles. */
export function tryParseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
