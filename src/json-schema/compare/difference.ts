import type { Json, JsonSchema } from "../../json/json.js";

/** A property's name, an index, or a stand-in: any item, any other property, or the middle of a long path. */
export type Step = string | number | { any: "item" | "property" | "steps" };

export type DifferenceKind =
  /** B accepts no value of some type that A accepts. */
  | "type"
  /** A lists values that B refuses. */
  | "values"
  /** B requires a property that A does not. */
  | "required"
  /** B constrains a property that A leaves open and does not mention. */
  | "undeclared"
  /** B forbids a property that A allows. With no `name`, that is any which A does not list. */
  | "forbidden"
  /** B has a union, and a value of A fits none of its branches. */
  | "alternative"
  /** Any other keyword of B. */
  | "constraint";

/** One way in which schema B refuses, or may refuse, what schema A accepts. */
export interface Difference {
  answer: "no" | "unknown";
  kind: DifferenceKind;
  /** The shortest way from the root value to the place. */
  path: Step[];
  /**
   * For "type" and "values", what A has and B lacks ("a string or null"; `"a", "b"`). For "constraint", what
   * B asks ("be at most 5"). For "unknown", the reason. Otherwise empty.
   */
  detail: string;
  /** The property concerned. It is in `path` only for "undeclared". */
  name?: string;
  /** Schema A has a union of objects here, so a property's difference can be of one alternative only. */
  isInUnion: boolean;
  /** A value for the place, which the validator has seen A accept and B refuse there. */
  witness?: Json;
  /** The innermost schemas that say it. */
  schemas: { a?: JsonSchema; b?: JsonSchema };
  /** The same for one difference, however it is reached, within one comparison. */
  origin: string;
}

/** `.name`, `[0]`, `[]` for any item, `.*` for any other property. */
export function formatPath(path: readonly Step[]): string {
  // The way through a recursive schema is long, and mostly repeats one step.
  let text = "";
  const texts = path.map((step, index) => {
    text = step === path[index - 1] ? text : formatStep(step);
    return text;
  });
  return texts.join("");
}

function formatStep(step: Step): string {
  if (typeof step === "object") {
    return { item: "[]", property: ".*", steps: "…" }[step.any];
  }
  return typeof step === "string" && /^[\p{L}\p{N}_$-]+$/u.test(step)
    ? `.${step}`
    : `[${JSON.stringify(step)}]`;
}
