import { expect, test } from "vitest";
import { lineBehind } from "../../src/check/version.js";

test.each([
  ["1.5.0", "1.4.2", "1.4"],
  ["1.10.0", "1.9.0", "1.9"],
  ["2.1.0-rc1", "2.0.0", "2.0"],
  ["1.4.9", "1.4.0", undefined],
  ["1.4.0", "2.0.0", undefined],
  ["2.9.0", "1.4.0", undefined],
  ["1.9", "1.4.0", undefined],
])("a document of %s, in edition %s, is read as the earlier line %s", (declared, known, line) => {
  expect(lineBehind(declared, known)).toBe(line);
});
