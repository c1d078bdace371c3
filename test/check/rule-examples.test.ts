import { expect, test } from "vitest";
import { checkExamples, documentAround } from "../../scripts/generate/check-examples.js";
import { rules } from "../../src/check/rules.js";
import { checkFiles } from "./support.js";

// No document can break it until a release adds a field. Its own test supplies one.
const withoutExample = ["field-version"];

test("each rule has an example, and each example a rule", () => {
  expect([...Object.keys(checkExamples), ...withoutExample].sort()).toEqual(rules.map(({ id }) => id).sort());
});

test.each(Object.entries(checkExamples))("%s", async (id, { subject, bad, good, files }) => {
  const file = "api/openrpc.json";
  const rulesBrokenBy = async (shown) => {
    const findings = await checkFiles({ ...files, [file]: documentAround(subject, shown) }, { file });
    return findings.map(({ rule }) => rule);
  };
  expect(await rulesBrokenBy(bad)).toEqual([id]);
  expect(await rulesBrokenBy(good)).toEqual([]);
});
