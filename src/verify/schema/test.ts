import type { Json, JsonObject } from "../../json/json.js";

/** Whether a value fits a schema, or some of its keywords. It throws `unsure` when it cannot tell. */
export type Test = (value: Json) => boolean;

/** Compiles a subschema. Anything that is no schema accepts every value. */
export type TestOf = (schema: Json | undefined) => Test;

/** Leaves some of a schema's keywords to `validate`. Gives no test when the schema has none of them. */
export type Interpret = (schema: JsonObject, keywords: readonly string[]) => Test[];

/** It is no `Error`, whose stack trace would cost time. */
export const unsure = Symbol("unsure");

export function always(): boolean {
  return true;
}

export function never(): boolean {
  return false;
}

export function sure(verdict: boolean | undefined): boolean {
  if (verdict === undefined) {
    throw unsure;
  }
  return verdict;
}

export function allOf(tests: readonly Test[]): Test {
  const [first = always, second] = tests;
  if (second === undefined) {
    return first;
  }
  if (tests.length === 2) {
    return (value) => first(value) && second(value);
  }
  return (value) => {
    for (const test of tests) {
      if (!test(value)) {
        return false;
      }
    }
    return true;
  };
}

/** Stops counting at `enough`. */
export function countFitting(tests: readonly Test[], value: Json, enough: number): number {
  let count = 0;
  for (let index = 0; index < tests.length && count < enough; index += 1) {
    count += (tests[index] as Test)(value) ? 1 : 0;
  }
  return count;
}
