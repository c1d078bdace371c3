import { expect, test } from "vitest";
import { run } from "../support/command.js";
import { realFile } from "../support/real-files.js";

async function changes(old: string, current: string) {
  const files = [old, current].map((name) => realFile("specs", "openrpc", `${name}.md`));
  return JSON.parse((await run(["changes", ...files, "--format", "json"])).stdout);
}

test.each([
  ["1.2.0", "1.2.1", "minor", ["method-param-structure"]],
  ["1.3.1", "1.3.2", "major", ["example-pairing-name", "example-pairing-params"]],
  ["1.2.5", "1.3.1", "major", expect.arrayContaining(["oneof-object", "method-params"])],
  ["1.2.5", "1.2.6", "major", expect.arrayContaining(["oneof-object"])],
  ["1.3.2", "1.3.2", "none", []],
])("%s to %s is %s", async (old, current, bump, anchors) => {
  const result = await changes(old, current);
  expect(result.bump).toBe(bump);
  expect(result.changes.filter((change) => change.bump === bump).map(({ anchor }) => anchor)).toEqual(
    anchors,
  );
});

test("the bracket that 1.2.6 lost does not count against its successor", async () => {
  const result = await changes("1.2.6", "1.3.1");
  const ofField = result.changes.filter(
    ({ anchor, subject }) => anchor === "method-params" && subject === "field",
  );
  expect(ofField.map(({ bump }) => bump)).toEqual(["patch"]);
});
