import { describe, expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { loadDocument } from "../../src/document/load.js";
import { checkFiles, documentWith, expectFindings, textWith } from "./support.js";

const referringTo = (...references: string[]) =>
  documentWith({ components: { schemas: { ...references.map(($ref) => ({ $ref })) } } });
const places = (findings) => findings.map(({ rule, file, pointer }) => `${rule} ${file}#${pointer}`);

test.each([
  ["#/components/schemas/Bok", "`/components/schemas` has no `Bok`. Did you mean `Book`?"],
  [
    "#components/schemas/Book",
    "a JSON Pointer starts with `/`, and no schema has the `$id` `#components/schemas/Book`. Did you mean `#/components/schemas/Book`?",
  ],
  ["#/methods/length", "`/methods` has no `length`."],
  ["http://[", "it is not a URI reference."],
])("%s says where it ends", (reference, why) =>
  expectFindings(
    textWith(`"methods": [], "components": {"schemas": {"Book": {"items": {"$ref": ‸"${reference}"}}}}`),
    [`reference-resolves: \`${reference}\` leads nowhere: ${why}`],
  ),
);

test("a loop is one finding, whatever leads into it", async () => {
  const to = (index: number) => `#/components/schemas/${index}`;
  expect(places(await check(referringTo(to(1), to(2), to(1), to(0))))).toEqual([
    "reference-cycle openrpc.json#/components/schemas/1/$ref",
  ]);
});

describe("other files", () => {
  test("a fault is reported once, at its place in its file", async () => {
    const findings = await checkFiles(
      {
        "api/openrpc.json": referringTo("../my%20types.yaml#/A", "../my types.yaml#/A"),
        "my types.yaml": "A:\n  type: 7\n",
      },
      { file: "api/openrpc.json" },
    );
    expect(findings).toMatchObject([
      { rule: "document-notation", file: "my types.yaml" },
      { rule: "schema-draft-07", file: "my types.yaml", line: 2, column: 9, pointer: "/A/type" },
    ]);
  });

  test("a syntax fault is one finding, however many references lead there", async () => {
    const findings = await checkFiles({
      "openrpc.json": referringTo("a.json#/A", "a.json#/B"),
      "a.json": "{,}",
    });
    expect(places(findings)).toEqual(["syntax a.json#"]);
  });

  test("a repeated key counts only in a part that is reached", async () => {
    const types = '{"A": {"title": "a", "title": "b"}, "B": {"title": "a", "title": "b"}}';
    const findings = await checkFiles({ "openrpc.json": referringTo("a.json#/A"), "a.json": types });
    expect(places(findings)).toEqual(["object-key-unique a.json#/A/title"]);
  });

  test("a path from the repository's root is followed, with one warning", async () => {
    const files = {
      "api/v1/openrpc.json": referringTo("types/a.json", "/types/a.json"),
      "api/types/a.json": { type: 7 },
    };
    const findings = await checkFiles(files, { file: "api/v1/openrpc.json" });
    expect(findings.map(({ rule }) => rule)).toEqual(["reference-fallback", "schema-draft-07"]);
    expect(findings[0].message).toContain("Write `../types/a.json` instead (2 references in this file)");
  });

  test("a schema is found by an $id that a later file declares", async () => {
    const files = {
      "openrpc.json": referringTo("https://example.org/book#/definitions/A", "a.json"),
      "a.json": { items: { $ref: "b.json" } },
      "b.json": { $id: "https://example.org/book", definitions: { A: {} } },
    };
    expect(await checkFiles(files)).toEqual([]);
  });

  test("without a reader, a file goes unchecked", async () => {
    expect((await check(referringTo("a.json")))[0]).toMatchObject({ rule: "reference-unchecked" });
  });
});

describe("remote documents", () => {
  test("each gets one warning", async () => {
    const findings = await check(
      referringTo("https://example.org/a#/A", "https://example.org/a#/B", "urn:example:b"),
    );
    expect(findings.map(({ message }) => message)).toEqual([
      "https://example.org/a was not read, so the targets of 2 references are unchecked. Use --fetch, or supply it with --schemas.",
      "urn:example:b was not read, so the target of this reference is unchecked.",
    ]);
  });

  test("the well-known meta-schemas are built in", async () => {
    const document = referringTo(
      "http://json-schema.org/draft-07/schema#",
      "https://json-schema.org/draft-07/schema#/definitions/nonNegativeInteger",
      "https://meta.open-rpc.org/",
      "https://raw.githubusercontent.com/open-rpc/meta-schema/master/schema.json",
    );
    expect(await check(document)).toEqual([]);
  });

  test("supplied schemas stand in by their $id, and refer to each other", async () => {
    const schemas = [
      { file: "s/a.json", content: { $id: "https://example.org/a", items: { $ref: "b#/definitions/B" } } },
      { file: "s/b.json", content: { $id: "https://example.org/b", definitions: { B: { type: 7 } } } },
    ];
    expect(places(await check(referringTo("https://example.org/a"), { schemas }))).toEqual([
      "schema-draft-07 s/b.json#/definitions/B/type",
    ]);
  });

  test.each([
    ["directly", { $ref: "file:///secret.json" }],
    ["through an $id", { $id: "file:///a.json", items: { $ref: "secret.json" } }],
  ])("one cannot have a local file read %s", async (_how, content) => {
    const read: URL[] = [];
    const readFile = (url: URL) => void read.push(url);
    const fetch = async (url: URL) => ({ url: url.href, content });
    const fetched = await check(referringTo("https://example.org/a"), { readFile, fetch });
    const served = await check(documentWith({ components: { schemas: { A: content } } }), {
      readFile,
      url: "https://example.org/openrpc.json",
    });
    for (const findings of [fetched, served]) {
      expect(findings).toMatchObject([{ message: expect.stringContaining("cannot refer to a local file") }]);
    }
    expect(read).toEqual([]);
  });
});

test("loadDocument resolves by holder, and says why when it cannot", async () => {
  const loaded = await loadDocument({
    content: referringTo("a.json#/A", "b.json"),
    readFile: (url) => ({ "/a.json": { A: {} } })[url.pathname],
  });
  const [live, dead] = Object.values(loaded.root.value.components.schemas);
  expect(loaded.placeOf(loaded.resolveRef(live))).toEqual({ file: "a.json", pointer: "/A" });
  expect(loaded.resolveRef(dead)).toBeUndefined();
  expect(loaded.references.get(dead)?.resolution).toMatchObject({ why: "there is no file b.json." });
});
