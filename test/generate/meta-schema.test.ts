import { readdirSync, readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { compileMetaSchema } from "../../src/generate/meta-schema.js";
import { staleSchemaFiles } from "../../src/generate/schema-folder.js";
import { packagePath } from "../../src/package/package-path.js";
import { readSettings } from "../../src/repository/settings.js";
import { parseSpec } from "../../src/spec/parse.js";
import { validatorFor } from "../support/ajv.js";
import { ourSpec, shopSpec } from "../support/spec.js";

const spec = parseSpec(ourSpec);
const schema = compileMetaSchema(spec);
const minimal = { openrpc: "1.4.0", info: { title: "A", version: "1" }, methods: [] };
const withMethod = (fields: object) => ({ ...minimal, methods: [{ name: "a", params: [], ...fields }] });
const withPairing = (fields: object) => withMethod({ examples: [{ name: "p", params: [], ...fields }] });

test("schema/ is fresh", async () => {
  const stale = await staleSchemaFiles(packagePath("."), spec, readSettings(packagePath(".")));
  expect([...stale.keys()], "schema/ is stale. Run: npm run build").toEqual([]);
});

test("Ajv compiles it with default options, and has nothing to warn of", () => {
  const warn = vi.spyOn(console, "warn");
  expect(validatorFor(schema)(minimal)).toBe(true);
  expect(warn).not.toHaveBeenCalled();
});

test("it accepts the documents of @open-rpc/examples", () => {
  const folder = packagePath("node_modules/@open-rpc/examples/build/service-descriptions");
  const documents = readdirSync(folder).map((name) => JSON.parse(readFileSync(`${folder}/${name}`, "utf8")));
  expect(documents).toHaveLength(6);
  expect(documents.filter((document) => !validatorFor(schema)(document))).toEqual([]);
});

test.each([
  ["a pre-release version", { ...minimal, openrpc: "1.0.0-rc1" }, true],
  ["a later minor", { ...minimal, openrpc: "1.12.0" }, true],
  ["another major", { ...minimal, openrpc: "99.0.0" }, false],
  ["a leading zero", { ...minimal, openrpc: "1.04.0" }, false],
  ["an extension", withMethod({ "x-a": null }), true],
  ["an unknown key", withMethod({ a: 1 }), false],
  ["an extension in an error", withMethod({ errors: [{ code: 1, message: "m", "x-a": 1 }] }), false],
  ["a key beside $ref", withMethod({ result: { $ref: "#/a", summary: "s" } }), true],
  ["a boolean schema", withMethod({ result: { name: "r", schema: false } }), true],
  ["a foreign pattern", withMethod({ result: { name: "r", schema: { pattern: "(?i)a" } } }), true],
  ["a nested bad type", withMethod({ result: { name: "r", schema: { items: { type: "int" } } } }), false],
  ["an unknown key in an open object", withPairing({ a: 1 }), true],
  ["both outcomes", withPairing({ result: {}, error: {} }), false],
  ["a whole error", withPairing({ error: { value: { code: 1, message: "m" } } }), true],
  ["half an error", withPairing({ error: { value: { code: 1 } } }), false],
  ["a $ref that is no string", withPairing({ result: { $ref: 1 } }), false],
  [
    "a component that is a reference",
    { ...minimal, components: { examples: { a: { $ref: "#/b" } } } },
    false,
  ],
  ["a space in a component's key", { ...minimal, components: { schemas: { "a b": true } } }, false],
])("%s", (_name, document, isValid) => {
  expect(validatorFor(schema)(document)).toBe(isValid);
});

test("descriptions are carried, as plain text", () => {
  expect(schema).toHaveProperty(
    "definitions.ContactObject.properties.url.description",
    expect.stringMatching(/be a URL\.$/),
  );
});

test("an object can hold itself, and a field can have any name", () => {
  const rows = [
    "branches | [[Shop](#shop-object)] | It MUST NOT be empty.",
    "`__proto__` | `number` | Text.",
  ];
  const compiled = compileMetaSchema(parseSpec(shopSpec(rows)));
  expect(Object.keys(compiled.properties ?? {})).toEqual(["name", "branches", "__proto__"]);
  const validate = validatorFor(compileMetaSchema(parseSpec(shopSpec(rows.slice(0, 1)))));
  expect(validate({ name: "a", branches: [{ name: "b" }] })).toBe(true);
  expect(validate({ name: "a", branches: [{}] })).toBe(false);
  expect(validate({ name: "a", branches: [] })).toBe(false);
});

test("the compiler names no field of OpenRPC", () => {
  const distinctive = spec.objects
    .flatMap(({ fields }) => fields.map(({ name }) => name))
    .filter((name) => /[A-Z]|^(methods|params|servers|openrpc)$/.test(name));
  const sources = ["src/spec", "src/generate"].flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => readFileSync(packagePath(`${folder}/${name}`), "utf8")),
  );
  expect(distinctive).toContain("paramStructure");
  expect(
    distinctive.filter((name) => sources.some((source) => new RegExp(`\\b${name}\\b`).test(source))),
  ).toEqual([]);
});
