import { parseExactJson } from "../json/exact-json.js";
import { type Json, type JsonObject, tryParseJson } from "../json/json.js";
import { explainJson } from "../json/read/explain-json.js";
import { locateInJson } from "../json/read/locate-json.js";
import type { Key } from "../json/read/source-file.js";
import type { Place } from "../report/finding.js";
import { JobError } from "../report/job-error.js";
import { excerptAround } from "../text/lines.js";
import type { Explanation, Violation } from "./rules.js";

/** Turns an offset in a JSON text into a place in the recording. */
export type PlaceAt = (offset: number) => Place;

/** Past this length, the items of an array are located in one pass, and not in one for each finding. */
const longestSearchedAgain = 16_384;

/** A value in a recording: a request, a reply, a batch, or something that holds them. */
export class Message {
  constructor(
    /** Undefined when the text is not JSON. */
    readonly value: Json | undefined,
    readonly text: string,
    readonly placeAt: PlaceAt,
    /** Where the value is in `text`. */
    private readonly path: readonly Key[] = [],
    /** Where `text` is in the value that it was cut from. */
    private readonly outerPath: readonly Key[] = [],
  ) {}

  static parse(text: string, placeAt: PlaceAt): Message {
    return new Message(parseMessage(text), text, placeAt);
  }

  /** A member or an item. */
  child(key: Key): Message {
    const value = (this.value as JsonObject)[key];
    return new Message(value, this.text, this.placeAt, [...this.path, key], this.outerPath);
  }

  /** Another value, whose members are located as if they were this one's. */
  withValue(value: Json): Message {
    return new Message(value, this.text, this.placeAt, this.path, this.outerPath);
  }

  items(): Message[] {
    const values = this.value as Json[];
    if (this.text.length <= longestSearchedAgain) {
      return values.map((_value, index) => this.child(index));
    }
    const starts = this.offsetsOf(values.map((_value, index) => [index]));
    return starts.map((start, index) => {
      const text = this.text.slice(start, starts[index + 1]);
      return new Message(
        values[index],
        text,
        (offset) => this.placeAt(start + offset),
        [],
        this.pathTo([index]),
      );
    });
  }

  /** Where values below this one start in `text`. */
  private offsetsOf(paths: readonly Key[][]): number[] {
    const whole = paths.map((path) => [...this.path, ...path]);
    return locateInJson(this.text, whole).map(({ value }) => value);
  }

  /** The message that is written inside this value, which is a string. */
  embedded(content: string): Message {
    return Message.parse(content, (offset) => {
      let raw = (this.offsetsOf([[]])[0] ?? 0) + 1;
      for (let passed = 0; passed < offset; passed += 1) {
        const isEscape = this.text[raw] === "\\";
        const escapeLength = this.text[raw + 1] === "u" ? 6 : 2;
        raw += isEscape ? escapeLength : 1;
      }
      return this.placeAt(raw);
    });
  }

  placeOf(path: readonly Key[], at: "key" | "value" = "value"): Place {
    if (this.value === undefined) {
      return this.placeAt(explainJson(this.text).offset);
    }
    const whole = [...this.path, ...path];
    return this.placeAt(whole.length === 0 ? 0 : (locateInJson(this.text, [whole])[0]?.[at] ?? 0));
  }

  pathTo(path: readonly Key[]): Key[] {
    return [...this.outerPath, ...this.path, ...path];
  }

  /** Why the text is not JSON. */
  syntaxViolation(noun: string): Violation {
    const explain = (): Explanation => {
      const cause = explainJson(this.text).message.replace(/\bfile\b/, "text");
      const isJson = tryParseJson(this.text) !== undefined;
      const fault = isJson ? "has a number whose exponent is past the limit." : `is not JSON. ${cause}`;
      return { path: [], message: `This ${noun} ${fault}` };
    };
    return { rule: "syntax", explain };
  }
}

/** Undefined when the text is not JSON, or has a number that is past the limit. */
export function parseMessage(text: string): Json | undefined {
  try {
    return parseExactJson(text);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof JobError) {
      return undefined;
    }
    throw error;
  }
}

/** For a JSON text that starts at the offset `start` of a line. */
export function onLine(file: string, line: number, text: string, start: number): PlaceAt {
  return (offset) => {
    const column = start + offset + 1;
    return { file, line, column, excerpt: excerptAround(text, column) };
  };
}
