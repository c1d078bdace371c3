import { expect, test } from "vitest";
import { markdownText } from "../../src/report/markdown.js";

test.each([
  ['It says "stop here."', 'It says "stop here."'],
  ["Is it (really?) so.", "Is it (really?) so."],
  ['Ask @someone, at "example.org".', 'Ask `@someone,` at `"example.org".`'],
])("only what could be markup becomes code: %s", (text, expected) => {
  expect(markdownText(text)).toBe(expected);
});
