import { getVersion } from "markdownlint";
import { expect, test } from "vitest";
import defaults from "../../src/lint/defaults.json" with { type: "json" };
import { abridged, bothWays, mutate, plainBlocks, plainText, seeded } from "./style-oracle.js";

test("the grammar of plain blocks was written for the rules of this markdownlint", () => {
  expect(getVersion(), "Read the changes to its rules, and mend src/lint/style.").toMatch(/^0\.40\./);
});

test.each(plainBlocks)("markdownlint is not needed for %j", async (block) => {
  const text = `# One\n\n## First\n\n${block}\n`;
  expect(abridged(text)).toBe("faultless");
  expect((await bothWays(text)).whole).toEqual([]);
});

test("only the doubtful blocks and the headings are left", () => {
  const text = "# A\n\nOne.\n\nTwo.\n\nSee www.example.com.\n\n## B\n\nThree.\n";
  expect(abridged(text)).toMatchObject({
    text: "# A\n\nText\n\nSee www.example.com.\n\n## B\n\nText\n",
    lineNumbers: [1, 2, 3, 4, 7, 8, 9, 10, 11, 12],
  });
});

test.each([
  ["an earlier block sets the style", "# A\n\nIt is _a_. \n\nIt is *b*.\n\nIt is *c*.\n"],
  ["a block is never closed", "# A\n\n$$\n\nText.\n\n$$ a\n\nText.\n\n### B \n"],
  ["the text opens with a blank line", "\nText.\n\n## B\n"],
  ["brackets touch an image's", "# A\n\nIt is [a]![] b.\n"],
  ["a comment spans blocks", "# A\n\nIt <!-- is\n\na | b\n---|---\n\n(a)[b] -->\n"],
  ["a definition is used in brackets", "# A\n\nIt is [a].\n\n[a]: https://example.com\n"],
])("finds the same when %s", async (_name, text) => {
  const { ours, whole } = await bothWays(text);
  expect(ours).toEqual(whole);
});

test.each([{ "line-length": true }, { MD004: { style: "plus" } }, { html: true }, { links: true }])(
  "finds what %j asks for",
  async (config) => {
    const text = `# A\n\nFirst.\n\n- a\n\nA <b>b</b> [c](#d)${" e".repeat(40)}\n\n- f\n`;
    const { ours, whole } = await bothWays(text, { ...defaults, ...config });
    expect(whole).not.toEqual([]);
    expect(ours).toEqual(whole);
  },
);

test("a comment can turn on each rule that our defaults have off, by any of its names", async () => {
  const text = `# A\n\nFirst.\n\n<b>b</b> [c](#d)${" e".repeat(40)}\n\n| f | g |\n|---|---|\nh | i | j\n\n# K\n`;
  const errors = (await bothWays(text, {})).whole ?? [];
  expect(new Set(errors.map(({ ruleNames }) => ruleNames[0])).size).toBe(7);
  const groups = ["headings", "html", "line_length", "links", "table", ""];
  for (const name of new Set([...errors.flatMap(({ ruleNames }) => ruleNames), ...groups])) {
    const { ours, whole } = await bothWays(`<!-- markdownlint-enable ${name} -->\n\n${text}`);
    expect(whole).not.toEqual([]);
    expect(ours, name).toEqual(whole);
  }
});

test("finds exactly what markdownlint finds in seeded mutations of plain texts", async () => {
  const random = seeded(1);
  const seen = { faultless: 0, rules: new Set<string>() };
  for (let round = 0; round < 1000; round += 1) {
    const text = mutate(plainText(random), random);
    // Front matter is the caller's to count.
    if (!/^(?:---|\{)/.test(text)) {
      const { ours, whole = [] } = await bothWays(text);
      expect(ours, JSON.stringify(text)).toEqual(whole);
      seen.faultless += Number(abridged(text) === "faultless");
      for (const { ruleNames } of whole) {
        seen.rules.add(String(ruleNames[0]));
      }
    }
  }
  expect(seen.faultless).toBeGreaterThan(50);
  expect(seen.rules.size).toBeGreaterThan(30);
}, 120_000);
