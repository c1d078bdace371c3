import fc from "fast-check";
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { expect, test } from "vitest";
import { parseDocument, stringify } from "yaml";
import { check } from "../../src/check/check.js";
import { readCases } from "../../src/conformance/read-cases.js";
import { allFields } from "../../src/document/model.js";
import { parsePointer } from "../../src/json/pointer.js";
import { constraintKeywords } from "../../src/json-schema/keywords.js";
import { Lines } from "../../src/text/lines.js";

const settings = { seed: 20_141, numRuns: 1500 };
const validDocuments = readCases()
  .filter(
    ({ expected, document, source }) => expected === "valid" && document && source.startsWith("written"),
  )
  .map(({ document }) => document);

const keys = fc.constantFrom(
  ...allFields().map(({ name }) => name),
  ...constraintKeywords,
  ...["$ref", "$ref", "$id", "__proto__", "constructor", "toString", "", "a/b~", 'q"\\', "0", "😀"],
);
const texts = fc.constantFrom(
  "",
  "#",
  "#/methods/0",
  "#/components",
  "#/components/schemas/A",
  "a.json",
  "%",
  "${",
  "(",
);
const values = fc.oneof(
  texts,
  fc.jsonValue({ maxDepth: 2 }),
  fc.dictionary(keys, fc.oneof(texts, fc.jsonValue({ maxDepth: 1 })), { maxKeys: 2 }),
);
const mutations = fc.record({
  action: fc.constantFrom("replace", "remove", "add", "rename", "copy"),
  where: fc.nat(),
  from: fc.nat(),
  key: keys,
  value: values,
});

function slots(value) {
  const isContainer = typeof value === "object" && value !== null;
  return isContainer
    ? Object.keys(value).flatMap((key) => [{ holder: value, key }, ...slots(value[key])])
    : [];
}

function put(holder, key, value) {
  const own = {
    value: JSON.parse(JSON.stringify(value)),
    enumerable: true,
    writable: true,
    configurable: true,
  };
  Object.defineProperty(holder, Array.isArray(holder) && !/^\d+$/.test(key) ? holder.length : key, own);
}

function mutate(document, { action, where, from, key: newKey, value }) {
  const all = slots(document);
  if (all.length === 0) {
    return;
  }
  const { holder, key } = all[where % all.length];
  const source = all[from % all.length];
  const moved = { replace: value, add: value, rename: holder[key], copy: source.holder[source.key] }[action];
  if (action === "remove" || action === "rename") {
    Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key];
  }
  if (action !== "remove") {
    put(holder, action === "add" || action === "rename" ? newKey : key, moved);
  }
}

const mutated = fc
  .tuple(fc.constantFrom(...validDocuments), fc.array(mutations, { minLength: 1, maxLength: 4 }))
  .map(([valid, changes]) => {
    const document = structuredClone(valid);
    for (const change of changes) {
      mutate(document, change);
    }
    return document;
  });

/** Each place of each finding, as an offset and a path with numbers for the items of arrays. */
function placesOf(findings, text, document) {
  const lines = new Lines(text);
  return findings
    .flatMap((finding) => [finding, ...(finding.related ?? [])])
    .map(({ line, column, pointer }) => {
      let value = document;
      const path = parsePointer(pointer).map((token) => {
        const key = Array.isArray(value) ? Number(token) : token;
        value = value[key];
        return key;
      });
      return { offset: lines.startOf(line) + column - 1, path };
    });
}

test("in JSON, each finding lies at the key or the value that its pointer names", async () => {
  let count = 0;
  const property = fc.asyncProperty(mutated, fc.constantFrom(0, 2, "\t"), async (document, indent) => {
    const text = JSON.stringify(document, null, indent);
    for (const { offset, path } of placesOf(await check(text), text, document)) {
      const node = findNodeAtLocation(parseTree(text), path);
      expect([node.offset, node.parent?.type === "property" && node.parent.offset]).toContain(offset);
      count += 1;
    }
  });
  await fc.assert(property, settings);
  expect(count).toBeGreaterThan(settings.numRuns);
});

test("YAML gives the same findings, each at the key or the value that its pointer names", () => {
  const options = { file: "openrpc.yaml", rules: { "document-notation": "off" } } as const;
  const summary = (findings) => findings.map(({ pointer, message }) => `${pointer} ${message}`).sort();
  const property = fc.asyncProperty(mutated, async (document) => {
    const text = stringify(document);
    const findings = await check(text, options);
    expect(summary(findings)).toEqual(summary(await check(document, options)));
    const tree = parseDocument(text);
    for (const { offset, path } of placesOf(findings, text, document)) {
      const pair = tree.getIn(path.slice(0, -1), true).items.find(({ key }) => key?.value === path.at(-1));
      expect([tree.getIn(path, true).range[0], pair?.key.range[0]]).toContain(offset);
    }
  });
  return fc.assert(property, { ...settings, numRuns: 400 });
});

test("a damaged text never makes it throw, and is a syntax fault exactly when it is not JSON", () => {
  const damage = fc.record({
    at: fc.nat(),
    cut: fc.nat(3),
    insert: fc.constantFrom(...'"\\{}[],:/\n0-e\u0001“', ""),
  });
  const property = fc.asyncProperty(
    fc.constantFrom(...validDocuments),
    damage,
    async (document, { at, cut, insert }) => {
      const whole = JSON.stringify(document, null, 1);
      const text = whole.slice(0, at % whole.length) + insert + whole.slice((at % whole.length) + cut);
      const isJson = await Promise.resolve(text)
        .then(JSON.parse)
        .then(
          () => true,
          () => false,
        );
      const syntax = (await check(text)).filter(({ rule }) => rule === "syntax");
      expect(syntax).toHaveLength(isJson ? 0 : 1);
      expect(syntax[0]?.message).not.toBe("The file is not valid JSON.");
    },
  );
  return fc.assert(property, settings);
});
