import type { Json } from "../json/json.js";
import type { DiffRule, Verdict } from "./rules.js";

export interface Change {
  method: string;
  /** The place in a call or its reply, such as `params.filter.topics[]` or `result`. */
  at: string;
  verdict: Verdict;
  rule: string;
  message: string;
  /** A value for the place that one version accepts and the other refuses. */
  witness?: Json;
  /** The version that accepts the witness. */
  acceptedBy?: "old" | "new";
  /** Where the changed schema is written in the new document: a file and a JSON Pointer, joined by `#`. */
  schema?: string;
}

/** A change before it has its verdict. */
export interface Observation extends Omit<Change, "verdict"> {
  rule: DiffRule;
}
