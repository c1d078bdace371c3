import { expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { loadDocument } from "../../src/document/load.js";
import { pointerOf } from "../../src/document/node.js";
import { documentWith } from "../check/support.js";

const at = "/methods/0/params/0/schema";
const around = (schema: object) =>
  documentWith({ methods: [{ name: "a", params: [{ name: "p", schema }] }] });
const text = { type: "string" };
const to = ($ref: string) => ({ $ref });

/** Where each reference was assumed to lead, from the parameter's schema. */
async function assumedTargets(schema: object) {
  const { references } = await loadDocument({ content: around(schema) }, { readsPastedSchemas: true });
  return [...references.values()].map(({ assumed }) => assumed && pointerOf(assumed.target).replace(at, ""));
}

test.each([
  ["Pydantic", { properties: { a: to("#/$defs/A") }, $defs: { A: text } }, ["/$defs/A"]],
  ["schemars", { items: to("#/definitions/A"), definitions: { A: text } }, ["/definitions/A"]],
  [
    "a root that is a reference",
    { ...to("#/$defs/A"), $defs: { A: { items: to("#/$defs/A") } } },
    ["/$defs/A", "/$defs/A"],
  ],
  ["recursion to the root", { properties: { next: to("#") } }, [""]],
  ["a repeated property", { properties: { a: text, b: to("#/properties/a") } }, ["/properties/a"]],
  ["an escaped name", { items: to("#/$defs/A%3CB%3E"), $defs: { "A<B>": text } }, ["/$defs/A<B>"]],
  [
    "a schema pasted into another",
    { items: { items: to("#/$defs/A"), $defs: { A: { not: to("#") } } } },
    ["/items/$defs/A", "/items"],
  ],
  [
    "two candidates",
    { items: { items: to("#/$defs/A"), $defs: { A: text } }, $defs: { A: {} } },
    [undefined],
  ],
  ["no such definition", { items: to("#/$defs/B"), $defs: { A: text } }, [undefined]],
  ["a reference to itself", to("#"), [undefined]],
  ["an `$id`, under which the reference is right", { $id: "a.json", items: to("#") }, [undefined]],
])("%s", async (_name, schema, expected) => {
  expect(await assumedTargets(schema)).toEqual(expected);
});

test("without the option, the reference stays dead", async () => {
  const { references, resolveRef } = await loadDocument({ content: around({ items: to("#") }) });
  expect([...references.keys()].map(resolveRef)).toEqual([undefined]);
});

test.each([
  [{ items: to("#/$defs/A%20B"), $defs: { "A B": text } }, "reference-resolves", `#${at}/$defs/A%20B`],
  [{ items: to("#") }, "reference-kind", `#${at}`],
])("check refuses %j, and the reference that it offers mends it", async (schema, rule, mended) => {
  const findings = await check(around(schema));
  expect(findings).toMatchObject([{ rule, severity: "error" }]);
  expect(findings[0].message).toContain("seems pasted from a generator");
  expect(findings[0].message).toContain(`write \`${mended}\`.`);
  expect(await check(around({ ...schema, items: to(mended) }))).toEqual([]);
});
