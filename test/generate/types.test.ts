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

test("the types pass tsc --strict, accept a document and refuse mistakes", async () => {
  const types = await generators["types.d.ts"](parseSpec(ourSpec));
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

test("a description cannot break out of its comment, and odd names are quoted", async () => {
  const rows = ["`a-b` | [[Shop](#shop-object)] | Matches `*/*` and {", 'c | `"x"` | One value.'];
  const types = await generators["types.d.ts"](parseSpec(shopSpec(rows)));
  const usage =
    'import type { ShopObject } from "./types"; export const s: ShopObject = { name: "", "a-b": [], c: "x" };';
  expect(compileErrors(types, usage)).toEqual([]);
});
