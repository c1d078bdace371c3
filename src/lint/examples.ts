import type { Json } from "../json/json.js";
import { tryParseJson } from "../json/json.js";
import type { Example } from "../spec/model.js";
import { blockPassage, type Passage } from "./blocks.js";
import { perFile } from "./rule.js";

export interface ParsedExample extends Example, Passage {
  /** Undefined when the text is not JSON. */
  value?: Json;
}

export const parsedExamples = perFile(({ spec }): ParsedExample[] =>
  spec.examples.map((example) => ({
    ...example,
    ...blockPassage(example.text, example.position.line + 1, spec.lines),
    value: tryParseJson(example.text),
  })),
);
