import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileMetaSchema } from "../../../src/generate/meta-schema.js";
import { readDefault } from "../../../src/spec/grammar/defaults.js";
import { looksLikeConstraint, readSentence } from "../../../src/spec/grammar/grammar.js";
import { nearestWording } from "../../../src/spec/grammar/nearest.js";
import { ruleSets } from "../../../src/spec/grammar/parse.js";
import { synonyms } from "../../../src/spec/grammar/parser/synonyms.js";
import type { FieldFacts, SentenceContext } from "../../../src/spec/grammar/reading.js";
import { parseSpec } from "../../../src/spec/parse.js";
import { validatorFor } from "../../support/ajv.js";
import { shopSpec } from "../../support/spec.js";
import { constraintsOf, effectOf, specWith } from "./support.js";

const [string, integer, number] = ["`string`", "`integer`", "`number`"];
const [strings, map] = ["[`string`]", "Map[`string`, `string`]"];

const sentence = (text: string) => ({
  text,
  masked: text.replace(/`[^`]*`/g, (code) => "□".repeat(code.length)),
});

function contextFor(type: FieldFacts["type"] = { kind: "primitive", name: "string" }): SentenceContext {
  const field = { name: "size", type };
  const label: FieldFacts = { name: "label", type: { kind: "primitive", name: "string" } };
  return { field, fields: [field, label], title: "Shop Object", objectTitled: () => undefined };
}

describe("wordings of one meaning give one constraint", () => {
  test.each([
    [
      integer,
      "It MUST be at least 1.",
      "MUST be positive.",
      "The size MUST NOT be less than one.",
      "It SHALL be > 0.",
      "Minimum: 1.",
      "Values below 1 are not allowed.",
    ],
    [
      integer,
      "It MUST be between 1 and 255.",
      "MUST be 1-255.",
      "It MUST be no greater than 255 and no less than 1.",
      "It MUST NOT exceed 2^8 - 1, and MUST be 1 or more.",
      "It MUST satisfy `0 < size <= 255`.",
      "The weight (1–255).",
    ],
    [
      string,
      "It MUST have at most 80 characters.",
      "Its length MUST NOT exceed eighty (80).",
      "Max 80 chars.",
      "The name of the shop, which MUST be shorter than 81 characters.",
      "To fit on a sign, it MUST be 80 characters or fewer.",
    ],
    [
      string,
      "It MUST be a URL.",
      "It MUST take the form of a URI.",
      "If present, the value MUST be a well-formed absolute URL (RFC 3986), for example `https://example.org/`.",
    ],
    [
      string,
      "It MUST be `b` or `a`.",
      'It MUST be one of the following: "a", "b".',
      "Allowed values: `a`, `b`.",
      "It MUST be `a` (the default) or `b`; any other value is invalid.",
    ],
    [
      string,
      "It MUST NOT be `a` or `b`.",
      "It MUST be neither `b` nor `a`.",
      "The values `a` and `b` are forbidden.",
    ],
    [
      strings,
      "Its items MUST be unique.",
      "It MUST NOT contain duplicates.",
      "No entry may appear more than once.",
      "Duplicate values are not permitted.",
    ],
    [
      strings,
      "It MUST NOT be empty.",
      "At least one item MUST be listed.",
      "The number of items MUST be greater than zero.",
    ],
    [strings, "Each item MUST be a URL.", "It MUST contain only URLs.", "It MUST be a list of valid URLs."],
    [
      string,
      "It MUST NOT appear together with `label`.",
      "`label` and `size` are mutually exclusive.",
      "If `label` is present, this field MUST be absent.",
      "An order MUST NOT specify both `size` and `label`.",
      "At most one of `size` and `label` MAY be set.",
    ],
    [
      string,
      "**REQUIRED** unless `label` is present.",
      "At least one of `size` and `label` MUST be given.",
      "If it is omitted, `label` is REQUIRED.",
    ],
    [
      string,
      "It requires `label`.",
      "It MUST NOT be set without `label`.",
      "It MAY be present only if `label` is present.",
    ],
    [
      string,
      "It MUST be present if and only if `mode` is `a`.",
      "**REQUIRED** when `mode` is `a`, and MUST be absent otherwise.",
    ],
  ])("%s: %s", (type, ...wordings) => {
    const [first, ...others] = wordings.map((wording) => constraintsOf(type, wording));
    expect(first).not.toEqual([]);
    expect(others).toEqual(others.map(() => first));
  });
});

describe("the schema draws the line where the sentence does", () => {
  test.each<[string, string, unknown[], unknown[]]>([
    [number, "It MUST be from 0 (inclusive) to 360 (exclusive).", [0, 359.5], [-1, 360]],
    [number, "It MUST be strictly between 0 and 1.", [0.5], [0, 1]],
    [integer, "It MUST NOT be between 1 and 999.", [0, 1000], [1, 999]],
    [integer, "It MUST be an odd number.", [-1, 3], [0, 2]],
    [string, "It MUST NOT start or end with a hyphen.", ["a-b"], ["-a", "a-"]],
    [string, "It MUST contain at least one digit and one uppercase letter.", ["A1", "AB12"], ["a1", "AB"]],
    [string, "It MUST be a hexadecimal string prefixed with `0x`.", ["0x1F"], ["1F", "0xg"]],
    [string, "It MUST be a six-digit hexadecimal string.", ["00ff00"], ["00ff0", "00fg00"]],
    [string, "Where it is mounted. The path MUST begin with a slash (`/`).", ["/a"], ["a"]],
    [string, "The name of the image, which MUST end in `.png`.", ["a.png"], ["a"]],
    [strings, "It MUST contain either one or three entries.", [["a"], ["a", "b", "c"]], [["a", "b"]]],
    [strings, "Signs. A shop MUST NOT have more than 1 sign.", [["a"]], [["a", "b"]]],
    [string, "It MUST be two capital letters followed by a hyphen and one digit.", ["AB-1"], ["AB-", "1"]],
    [integer, "It MUST be no less than 0 nor greater than 9.", [0, 9], [-1, 10]],
    [string, "It MUST contain only letters.", ["Zoë"], ["a1"]],
    [
      string,
      "It MUST be an ISO 8601 date-time.",
      ["2020-01-31T12:00:00Z", "20200131T1200"],
      ["2020-01-31", "noon"],
    ],
    [string, "It MUST be a URL, or be empty.", ["", "https://example.org/"], ["a b"]],
    [strings, "It MUST NOT contain both `a` and `b`.", [["a"], ["b", "c"]], [["a", "b"]]],
    [
      strings,
      "It MUST hold between one and two unique, non-empty strings.",
      [["a", "b"]],
      [[], [""], ["a", "a"]],
    ],
    [map, "Keys and values MUST NOT be empty.", [{ a: "b" }], [{ "": "b" }, { a: "" }]],
    ["`string` \\| `integer`", 'It MUST be a positive integer or `"auto"`.', [1, "auto"], [0, "manual"]],
    ["`string` \\| [`string`]", "It MUST NOT be empty.", ["a", ["a"]], ["", []]],
    [
      "`string` \\| [Shop Object](#shop-object)",
      "Valid values are `a` and `b`.",
      ["a", { name: "c" }],
      ["c"],
    ],
    ["`Any`", "It MUST be a URL.", ["https://example.org/"], [1, "a b"]],
  ])("%s: %s", (type, description, good, bad) => {
    const validate = validatorFor(compileMetaSchema(specWith(type, description)));
    expect([...good, ...bad].filter((size) => validate({ name: "a", size }))).toEqual(good);
  });

  test("in a condition, an absent field has its default", () => {
    const accepted = (description: string) => {
      const spec = specWith(string, description, ['mode | `string` | Defaults to `"fast"`.']);
      const validate = validatorFor(compileMetaSchema(spec));
      return [undefined, "fast", "slow"].filter((mode) => validate({ name: "a", mode }));
    };
    expect(accepted("**REQUIRED** if `mode` is `fast`.")).toEqual(["slow"]);
    expect(accepted("**REQUIRED** unless `mode` is `fast`.")).toEqual([undefined, "fast"]);
    expect(accepted("**REQUIRED** if `mode` is not `slow` or `off`.")).toEqual(["slow"]);
  });

  test('"Otherwise" goes on from the sentence before', () => {
    expect(effectOf(string, "It MUST be present if `strict` is `true`. Otherwise, it MUST be omitted.")).toBe(
      "`size` must be present when `strict` is `true`. `size` must be absent when `strict` is absent or `strict` is not `true`.",
    );
  });

  test("a section speaks of its object, and a list gives the values", () => {
    const rows = ["a | `string` | Text.", `b | ${map} | Text.`];
    const prose =
      "All keys MUST be lowercase.\n\nA shop's `a` MUST be one of:\n\n- `x`: the first\n- `y`: the second\n";
    expect(parseSpec(shopSpec(rows, prose), "spec.md", []).objects[0]?.constraints).toMatchObject([
      { subject: { field: "b", path: ["keys"] }, predicate: { kind: "pattern" } },
      { subject: { field: "a" }, predicate: { kind: "enum", values: ["x", "y"] } },
    ]);
  });
});

test.each([
  [string, "Clients MUST cut it to at most 20 characters."],
  [string, "The path of a file, which MUST NOT be empty."],
  [string, "The name of a file. The file MUST NOT be empty."],
  [string, "The slug is made from it and MUST match `^[a-z]+$`."],
  [string, "In production it MUST start with `https://`."],
  [string, "It MUST be a date as defined in RFC 2822."],
  [string, "It MUST be a valid identifier."],
  [string, "It MUST be a string such as `a-1`."],
  [string, "It MUST be a hex colour code such as `#ff0000`."],
  [string, "It MUST be `a` or `b` (case-insensitive)."],
  [string, "It MUST be `v<major>`."],
  [string, "It MUST start with `label`."],
  [string, "It MUST start with a letter, followed by letters or digits."],
  [string, "It MUST use `snake_case`."],
  [string, "It MUST be a URL but MAY be empty."],
  [string, "It MUST be a URL. It MAY be empty."],
  [string, "It MUST be a URL only if `mode` is `web`."],
  [string, "It MUST be lowercase and MUST be a URL if `mode` is `web`."],
  [string, "It MAY be `json` or `yaml`."],
  [string, "If `label` is present, this field MUST be ignored."],
  [string, "An email address."],
  [string, "Deprecated names of the shop."],
  [strings, "For other security types, the array MUST be empty."],
  [string, "To limit the search to one site, it MUST be a URL."],
  [string, "A template for the subject, which MUST NOT exceed 78 characters."],
  [integer, "Free tier: at most 5."],
  [string, "It is resolved against the base and MUST be an absolute URL."],
  [strings, "It MUST include one or more HTTPS URLs."],
  [string, "It MUST NOT be a URL such as `http://localhost`."],
  [string, "It MUST be a URL. Relative ones are fine."],
  [string, "It MUST be `a` or `b`. The comparison is case-insensitive."],
  [string, "If it is absent, `label` MUST be used."],
  [map, "The value MUST NOT be empty."],
  [string, "The endpoint to call. The path MUST start with `/`."],
  [string, "What the slug is made from. The slug MUST be lowercase."],
  [strings, "Signs. A tool MUST NOT list more than 4 signs."],
  [integer, "It MUST be a prime number between 1 and 100."],
  [string, "It MUST NOT contain `label`."],
  [string, "Not used."],
  ["`boolean`", "Set to `true`."],
  [integer, "A delay in milliseconds. It MUST NOT exceed 30 seconds."],
  [integer, "It MUST be from 0 to 360, exclusive."],
  [integer, "It MUST NOT exceed 100. This limit is lifted on Sundays."],
  [integer, "Typical range: 1-5."],
  [integer, "It MUST NOT exceed 9007199254740993."],
  [strings, "The items MUST NOT all be empty."],
  [strings, "At least one item MUST start with `a`."],
  [strings, "It MUST have at least two distinct items."],
  [strings, "Users. It MUST have at most one admin."],
  [map, "The `other.field` MUST NOT be provided."],
])("no guess at %s: %s", (type, description) => {
  expect(effectOf(type, description)).toBe("");
});

test.each([
  [integer, "It MUST match `^a$`.", "speaks of the text of a string, but `size` is an integer."],
  [strings, "It MUST be a URL.", 'To constrain its items, begin with "Each item".'],
  [integer, "It MUST be `high`.", "speaks of the value `high`"],
  [integer, "It MUST be between 5 and 1.", "No value meets both"],
  [string, "It MUST NOT appear together with `lable`.", "no other field named"],
])("a misfit has its reason: %s: %s", (type, description, reason) => {
  expect(specWith(type, description).problems.map(({ message }) => message)).toEqual([
    expect.stringContaining(reason),
  ]);
});

test.each([
  ["Mind you, the sign MUST NOT be empty.", "It MUST NOT be empty."],
  ["It MUST be a URL that answers.", "It MUST be a URL."],
  ["Writers MUST see to a maximum of 20 chars.", "It MUST be at most 20 characters long."],
  ["It SHOULD please the eye.", undefined],
])("the wording nearest to %s", (text, nearest) => {
  expect(nearestWording(sentence(text), contextFor())).toBe(nearest);
});

test.each([
  ["Defaults to `false`.", false],
  ["It MUST be 1 or 2; the default is 2.", 2],
  ["The default is 20.", 20],
  ["If omitted, it defaults to `fast`.", "fast"],
  ["The default is `1` for a queue.", undefined],
])("the default in %s", (text, value) => {
  expect(readDefault(sentence(text))).toBe(value);
});

test("a limit without a keyword is told from a description", () => {
  const texts = ["It may never be lower than 2048.", "It cannot rhyme.", "What the shop is called."];
  expect(texts.map((text) => looksLikeConstraint(sentence(text)))).toEqual([true, true, false]);
});

describe("the parser", () => {
  const rules = ruleSets.flatMap((ruleSet) => ruleSet());
  const templates = [...rules.map(({ template }) => template), ...Object.values(synonyms)].join(" ");

  test("each slot and synonym is both defined and used", () => {
    const named = (form: RegExp) => new Set([...templates.matchAll(form)].map((match) => match[1]));
    expect(named(/<(\w+)>/g)).toEqual(new Set(Object.keys(synonyms)));
    const slots = ["literal", "word", "numeral", ...rules.map(({ slot }) => slot)];
    expect(named(/\{(\w+)[?*+]?\}/g).add("sentence")).toEqual(new Set(slots));
  });

  test("a long list of values compiles, and an endless sentence is given up", () => {
    const values = Array.from({ length: 200 }, (_, index) => `\`v${index}\``);
    expect(constraintsOf(string, `It MUST be one of ${values.join(", ")}.`)).toMatchObject([
      { predicate: { values: expect.objectContaining({ length: 200 }) } },
    ]);
    const endless = `It MUST be ${"not a string that is not empty or ".repeat(60)}empty.`;
    expect(readSentence(sentence(endless), contextFor())).toEqual({ status: "unknown" });
  });

  test("no jumble of its own words makes it throw", () => {
    const common =
      "it be not and or , a each item `label` `a` 1 0 -2.5 if is of than ( ) empty constructor".split(" ");
    const word = fc.oneof(
      fc.constantFrom(...common),
      fc.constantFrom(...(templates.match(/\b[a-z]+\b/g) ?? [])),
    );
    const contexts = [
      contextFor(),
      contextFor({ kind: "any" }),
      contextFor({ kind: "array", items: { kind: "any" } }),
    ];
    const words = fc.array(word, { maxLength: 4 });
    const property = fc.property(words, words, fc.constantFrom(...contexts), (before, after, context) => {
      const text = `${before.slice(2).join(" ")} MUST be ${after.join(" ")}.`;
      expect(readSentence(sentence(text), context).status).toMatch(/compiled|misfit|unknown/);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
