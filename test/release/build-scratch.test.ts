import { join } from "node:path";
import { expect, test } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { writeSite } from "../../src/site/output.js";
import { scratch } from "../support/scratch.js";

test("a lint in the middle of a build does not see the half-made site", async () => {
  const folder = scratch({ "spec.md": "# Title\n" });
  const lintNow = async () => {
    expect(await lint([], { cwd: folder })).toEqual([]);
    return "";
  };
  const files = new Map([
    ["1.0.0/spec.md", async () => "An old text, which must not be linted."],
    ["index.html", lintNow],
  ]);
  await writeSite(join(folder, "build"), files);
  expect.assertions(1);
});
