import type { Position } from "../../report/finding.js";
import type { Json } from "../json.js";

export type Key = string | number;

/** Where a value is written, as offsets in the text. */
export interface Span {
  /** For a member of an object, where its key starts; otherwise the same as `value`. */
  key: number;
  value: number;
}

export interface RepeatedKey {
  /** The path of the member. */
  path: Key[];
  first: number;
  repeat: number;
}

export interface Parsed {
  value: Json;
  repeatedKeys: RepeatedKey[];
  /** Finds many values at once, since each call can cost a pass over the text. */
  locate(paths: readonly Key[][]): Span[];
}

export interface SyntaxFault {
  offset: number;
  message: string;
}

export interface SourceFile extends Parsed {
  /** What findings call the file. */
  name: string;
  /** What its references resolve against. */
  url: string;
  text: string;
  notation: "json" | "yaml";
  /** Set when the file cannot be parsed; its value is then null. */
  fault?: Position & { message: string };
}
