import { expect, test } from "vitest";
import { lintExamples } from "../../scripts/generate/lint-examples.js";
import { lint } from "../../src/lint/lint.js";
import { rules } from "../../src/lint/rules.js";
import { commit, scratch, writeFiles } from "../support/scratch.js";

test("each rule has an example, and each example a rule", () => {
  expect(Object.keys(lintExamples).sort()).toEqual(rules.map(({ id }) => id).sort());
});

test.each(Object.entries(lintExamples))("the examples of %s", async (id, { bad, good, released }) => {
  const cwd = scratch();
  const page = (text: string) => ({ "spec.md": `# Boxes\n\n${text}\n` });
  if (released) {
    commit(cwd, page(released), { tag: "1.0.0" });
  }
  writeFiles(cwd, page(bad));
  const severity = rules.find((rule) => rule.id === id)?.severity;
  expect(await lint([], { cwd })).toContainEqual(expect.objectContaining({ rule: id, severity }));
  writeFiles(cwd, page(good));
  expect(await lint([], { cwd })).toEqual([]);
});

test("a rule that warns does so under markdownlint-cli too, with our defaults", async () => {
  const { default: defaults } = await import("../../src/lint/defaults.json");
  const warning = rules.filter(({ severity }) => severity === "warning").map(({ id }) => id);
  expect(Object.keys(defaults).filter((id) => defaults[id] === "warning")).toEqual(
    expect.arrayContaining(warning),
  );
});
