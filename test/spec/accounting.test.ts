import { describe, expect, test } from "vitest";
import { rules } from "../../src/check/rules.js";
import { packageChecks, parseChecks } from "../../src/spec/checks.js";
import { countEnforcement, describeEnforcement } from "../../src/spec/enforcement.js";
import { parseSpec } from "../../src/spec/parse.js";
import { readSpec } from "../../src/spec/read.js";
import { rules as verifyRules } from "../../src/verify/rules.js";
import { scratch } from "../support/scratch.js";
import { ourSpec, shopSpec, withCaret } from "../support/spec.js";

const row = (description: string) => `<a name="shop-code"></a>code | \`string\` | ${description}`;
const known = "It MUST be known to the tax office.";
const checks = [{ rule: "code-known", anchor: "shop-code", sentence: known }];
const accountsOf = (description: string) =>
  parseSpec(shopSpec([row(description)]), "spec.md", checks).requirements.slice(1);

describe("each sentence has its own account", () => {
  test("compiled, checked, marked and unenforced in one row", () => {
    const marked = "It MUST be apt. *(Not machine-checkable: a matter of taste.)*";
    expect(accountsOf(`It MUST NOT be empty. ${known} ${marked} It MUST rhyme.`)).toMatchObject([
      { enforcement: "compiled", effect: "`code` must not be empty.", constraints: [{ level: "MUST" }] },
      { enforcement: "checked", rules: ["code-known"] },
      { enforcement: "uncheckable", text: "It MUST be apt.", reason: "a matter of taste." },
      { enforcement: "unenforced", text: "It MUST rhyme." },
    ]);
  });

  test("a rule covers neither another wording nor the same words in another row", () => {
    const rows = [row("It MUST be known to the post office."), `<a name="b"></a>b | \`string\` | ${known}`];
    const { gaps } = parseSpec(shopSpec(rows), "spec.md", checks);
    expect(gaps.map(({ formerRule }) => formerRule)).toEqual(["code-known", undefined]);
  });

  test.each([
    "It MUST be apt (not machine-checkable). Text.",
    "It MUST be apt. (Not machine-checkable.) Text.",
    "It MUST be apt. **(Not machine checkable)** Text.",
  ])("the mark in %s", (description) => {
    const { requirements, objects } = parseSpec(shopSpec([row(description)]));
    expect(requirements.slice(1)).toMatchObject([{ enforcement: "uncheckable", text: "It MUST be apt." }]);
    expect(objects[0]?.fields[1]?.description).toBe("It MUST be apt. Text.");
  });

  test("the mark serves a requirement on services, and means nothing in code", () => {
    const text =
      "A service MUST be kind. *(Not machine-checkable.)* A tool MUST try. `(Not machine-checkable.)`";
    expect(parseSpec(text).requirements).toMatchObject([
      { binds: "services", enforcement: "uncheckable" },
      { binds: "tools", enforcement: "unenforced" },
    ]);
  });

  test("the counts add up to the requirements on documents", () => {
    const counts = countEnforcement(
      accountsOf(
        `It MUST NOT be empty. ${known} It MUST rhyme. It MUST scan (not machine-checkable). A tool MUST try.`,
      ),
    );
    expect(describeEnforcement(counts)).toBe(
      "Requirements on documents: 1 compiled, 1 checked by a rule, 2 unenforced (1 of them marked as not machine-checkable)",
    );
  });
});

describe("gaps", () => {
  test.each([
    [[row("Text. It MUST NOT be empty. ‸It MUST rhyme.")], ""],
    [[row("‸If it names a web page, it MUST be a URL.")], ""],
    [[row("‸It SHOULD be shorter than the street's name.")], ""],
    [[row("‸It must be at most as long as the street.")], ""],
    [[row("‸The service name MUST rhyme.")], ""],
    [["service | `string` | ‸The service MUST be open on Sundays."], ""],
    [[], "‸Two shops MUST NOT face each other."],
    [[], "‸The `name` cannot be the same as next door."],
    [[row("‸Keep it under sixty letters or so.")], ""],
    [[row("‸A two-letter code from the atlas.")], ""],
    [[], "### Signs\n\n‸It MUST NOT be empty."],
    [[], "If the shop is shut:\n\n- ‸`name` MUST NOT be empty."],
    [[], "<table><tr><td>‸A sign MUST be lit.</td></tr></table>"],
  ])("%s %s", (rows, rest) => {
    const { text, position } = withCaret(shopSpec(rows, rest));
    expect(parseSpec(text).gaps).toMatchObject([{ position }]);
  });

  test.each([
    "A service MUST remove duplicates from it.",
    "It SHOULD be used by tooling to pick a reader.",
    "Markdown MAY be used.",
    "What the till prints.",
  ])("none for: %s", (description) => {
    const { gaps, objects } = parseSpec(shopSpec([row(description)]));
    expect(gaps).toEqual([]);
    expect(objects[0]?.fields[1]?.constraints).toBeUndefined();
  });
});

describe("checks.json", () => {
  test("beside a text, it names that team's rules, however the file was saved", () => {
    const saved = `\ufeff${JSON.stringify(checks, null, 2).replaceAll("\n", "\r\n")}`;
    const folder = scratch({ "spec.md": shopSpec([row(known)]), "checks.json": saved });
    expect(readSpec(folder).requirements[1]).toMatchObject({ enforcement: "checked", rules: ["code-known"] });
  });

  test.each([
    ['[{"anchor": "a",', "is not JSON"],
    ['[{"anchor": "é"}]', "UTF-8"],
    ['{"sentence": "a"}', "has to be a list"],
    ['[{"rule": "a", "sentence": "b"}]', "item 1 has to have"],
  ])("%s is refused", (text, message) => {
    expect(() => parseChecks(Buffer.from(text, "latin1"), "checks.json")).toThrow(message);
  });

  test("another tool's file of that name is left alone", () => {
    expect(parseChecks(Buffer.from('[{"rule": "ci"}]'), "checks.json")).toBeUndefined();
  });
});

describe("spec.md", () => {
  const { requirements, gaps } = parseSpec(ourSpec);

  test("every requirement on documents is compiled, checked or marked", () => {
    const unenforced = requirements.filter(
      ({ binds, level, enforcement }) =>
        binds === "documents" && level !== "MAY" && enforcement === "unenforced",
    );
    const advice =
      "Reword each so that it compiles, name its rule in checks.json, or mark it. See CONTRIBUTING.md";
    expect(
      unenforced.map(({ position, text }) => `line ${position.line}: ${text}`),
      advice,
    ).toEqual([]);
    expect(
      gaps.map(({ position }) => `line ${position.line}`),
      advice,
    ).toEqual([]);
  });

  test("no sentence is left to a rule that the grammar can compile", () => {
    const compiled = parseSpec(ourSpec, "spec.md", []).requirements.filter(
      ({ enforcement }) => enforcement === "compiled",
    );
    expect(
      compiled.map(({ text }) => text),
      "Remove these from checks.json",
    ).toEqual(requirements.filter(({ enforcement }) => enforcement === "compiled").map(({ text }) => text));
  });

  test("each item of checks.json names a sentence of the text, and a rule of that level", () => {
    const faulty = packageChecks.filter(({ rule: id, anchor, sentence, earlier }) => {
      const requirement = requirements.find((each) => each.anchor === anchor && each.text === sentence);
      const rule = requirement?.binds === "services" ? verifyRules[id] : rules.find((each) => each.id === id);
      const severity = requirement?.level.startsWith("SHOULD") ? "warning" : "error";
      return earlier ? !rule : requirement?.enforcement !== "checked" || rule?.severity !== severity;
    });
    expect(faulty, "Mend or remove these items of checks.json").toEqual([]);
  });
});
