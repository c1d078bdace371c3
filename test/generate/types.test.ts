import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { generators } from "../../src/generate/files.js";
import { parseSpec } from "../../src/spec/parse.js";
import { scratch } from "../support/scratch.js";
import { ourSpec, shopSpec } from "../support/spec.js";

function compileErrors(types: string, usage: string) {
  const folder = scratch({ "types.d.ts": types, "usage.ts": usage });
  const program = ts.createProgram([join(folder, "usage.ts")], {
    strict: true,
    types: [],
    lib: ["lib.es5.d.ts"],
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}

test("the types pass tsc --strict, accept a document and refuse mistakes", () => {
  const types = generators["types.d.ts"](parseSpec(ourSpec));
  const usage = `import type { MethodObject, OpenRPCObject } from "./types";
    const method: MethodObject = { name: "a", params: [{ name: "b", schema: { type: "string", nullable: true } }], "x-a": 1 };
    export const document: OpenRPCObject = { openrpc: "1.4.0", info: { title: "", version: "" }, methods: [method, { $ref: "#/a" }] };
    // @ts-expect-error
    export const misspelt: MethodObject = { name: "a", params: [], sumary: "" };
    // @ts-expect-error
    export const incomplete: MethodObject = { name: "a" };
    // @ts-expect-error
    export const unknownValue: MethodObject = { name: "a", params: [], paramStructure: "named" };`;
  expect(compileErrors(types, usage)).toEqual([]);
  expect(types).toMatch(/ {3}\* @default "either"\n {3}\*\/\n {2}paramStructure\?:/);
  expect(types.match(/^export \w+ \w+/gm)).toHaveLength(parseSpec(ourSpec).objects.length);
});

test("a description cannot break out of its comment, and odd names are quoted", () => {
  const rows = ["`a-b` | [[Shop](#shop-object)] | Matches `*/*` and {", 'c | `"x"` | One value.'];
  const types = generators["types.d.ts"](parseSpec(shopSpec(rows)));
  const usage =
    'import type { ShopObject } from "./types"; export const s: ShopObject = { name: "", "a-b": [], c: "x" };';
  expect(compileErrors(types, usage)).toEqual([]);
});

test("constraints reach the types", () => {
  const rows = [
    'size | `string` | It MUST be one of `"s"` or `"m"`.',
    "tills | [`integer`] | It MUST NOT be empty.",
    "code | `string` | It MUST start with `$`.",
    "rent | `number` | It MUST NOT appear together with `price`.",
    "price | `number` | It SHOULD be `1`.",
    "currency | `string` | **REQUIRED** if `price` is present.",
    "fax | `string` | **Deprecated**. Nobody reads it.",
  ];
  const types = generators["types.d.ts"](parseSpec(shopSpec(rows)));
  const bad = [
    'size: "l"',
    "tills: []",
    'code: "a"',
    'rent: 1, price: 1, currency: ""',
    "price: 1",
    "other: 1",
  ];
  const usage = `import type { ShopObject } from "./types";
    export const shops: ShopObject[] = [
      { name: "" },
      { name: "", size: "s", tills: [1, 2], code: "$a", price: 2, currency: "", fax: "" },
      ${bad.map((fields) => `// @ts-expect-error\n{ name: "", ${fields} },`).join("\n")}
    ];`;
  expect(compileErrors(types, usage)).toEqual([]);
  expect(types).toMatch(/@deprecated\n {3}\*\/\n {2}fax\?/);
});

test("each type of version 1.4.0 is still there, and can be assigned both ways", () => {
  const released = readFileSync(new URL("types-1.4.0.d.ts.txt", import.meta.url), "utf8");
  const names = [...released.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name);
  const usage = `import type * as Now from "./types";
    declare namespace Then { ${released} }
    ${names.map((name) => `export const ${name} = (old: Then.${name}, now: Now.${name}): [Now.${name}, Then.${name}] => [old, now];`).join("\n")}`;
  expect(names).toHaveLength(17);
  expect(compileErrors(generators["types.d.ts"](parseSpec(ourSpec)), usage)).toEqual([]);
});
