import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compareSpecs } from "../../src/changes/changes.js";
import { parseSpec } from "../../src/spec/parse.js";
import { run } from "../support/command.js";
import { realFile } from "../support/real-files.js";

async function changes(old: string, current: string) {
  const files = [old, current].map((name) => realFile("specs", "openrpc", `${name}.md`));
  return JSON.parse((await run(["changes", ...files, "--format", "json"])).stdout);
}

test.each([
  ["1.2.0", "1.2.1", "minor", ["method-param-structure"]],
  ["1.2.1", "1.2.5", "minor", ["method-param-structure"]],
  ["1.2.6", "1.3.1", "major", ["method-result"]],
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

describe.each(["openrpc/1.3.2", "openapi/3.0.4", "openapi/3.1.2", "overlay/1.0.0", "arazzo/1.0.1"])(
  "%s",
  (name) => {
    const text = readFileSync(realFile("specs", `${name}.md`), "utf8");
    const spec = parseSpec(text);
    const version = name.split("/")[1];

    test.each([
      ["its next patch number", text.replaceAll(version, version.replace(/\d+$/, "9"))],
      ["SHALL for MUST", text.replace(/(?<!")\bMUST\b/g, "SHALL")],
      ["bold keywords", text.replace(/"?\b(MUST|SHOULD|MAY)( NOT)?\b"?/g, "**$1$2**")],
      ["other section numbers", text.replace(/\bAppendix ([A-F])\b(?![^[]*\]\(http)/g, "Appendix Z")],
    ])("with %s is no more than a patch, and nothing is undecided", (_name, edited) => {
      const { changes, undecided } = compareSpecs(spec, parseSpec(edited));
      expect(
        [...changes.filter(({ bump }) => bump !== "patch"), ...undecided].map(({ message }) => message),
      ).toEqual([]);
    });

    test("with a word added after each MUST, no such edit passes as a patch", () => {
      const current = parseSpec(text.replace(/(?<!")\bMUST( NOT)?(?= [a-z])/g, "$& seldom"));
      const { changes, undecided } = compareSpecs(spec, current);
      const told = new Set(
        [...changes.filter(({ bump }) => bump !== "patch"), ...undecided].map(({ anchor }) => anchor),
      );
      const edited = current.requirements.filter(({ sentence }) => sentence.includes("seldom"));
      expect(edited.length).toBeGreaterThan(5);
      expect(edited.filter(({ anchor }) => !told.has(anchor)).map(({ sentence }) => sentence)).toEqual([]);
    });
  },
);
