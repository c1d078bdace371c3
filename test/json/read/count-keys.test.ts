import { expect, test } from "vitest";
import { needsNoSurvey } from "../../../src/json/read/count-keys.js";

test.each([
  ['{"a": 1, "b" \n : [{"a": 2}]}', true],
  ['{"a": "{\\"a\\": 1}"}', true],
  ['{"a": 1, "a": 2}', false],
  ['{"a": 1, "\\u0061" : 2}', false],
  ['{"a\\\\": 1, "a\\\\": 2}', false],
  ['{"a": {"b": 1}, "a": {"b": 1}}', false],
  [`${"[".repeat(257)}${"]".repeat(257)}`, false],
])("%s is certainly clean: %s", (text, isClean) => {
  expect(needsNoSurvey(text, JSON.parse(text))).toBe(isClean);
});
