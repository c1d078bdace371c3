import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { realFile } from "../support/real-files.js";
import { abridged, bothWays, mutate, seeded } from "./style-oracle.js";

const names = readdirSync(realFile("specs"), { recursive: true, encoding: "utf8" });
const read = (name: string) => readFileSync(realFile("specs", name), "utf8");

test.each(names.filter((name) => name.endsWith(".md")))(
  "finds what markdownlint finds in %s",
  async (name) => {
    const text = read(name);
    const random = seeded(text.length);
    for (const version of [text, mutate(mutate(text, random), random)]) {
      const { ours, whole } = await bothWays(version);
      expect(ours).toEqual(whole);
    }
  },
  120_000,
);

test("the text of the benchmark needs no markdownlint", () => {
  expect(abridged(read("openrpc/after-keyword-lint.md"))).toBe("faultless");
});
