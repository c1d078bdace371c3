import { expect, test, vi } from "vitest";
import { check } from "../../src/check/index.js";

vi.mock("../../schema/since.json", () => ({ default: { InfoObject: { description: "1.4.0" } } }));

test.each([
  ["1.3.2", ["/info/description"]],
  ["1.0.0-rc1", ["/info/description"]],
  ["1.4.0-rc.1", []],
  ["1.4.7", []],
  ["1.10.0", []],
  ["1.3", []],
])("under version %s, a field of 1.4.0 draws warnings at %j", async (openrpc, pointers) => {
  const findings = await check({ openrpc, info: { title: "", version: "", description: "" }, methods: [] });
  const warnings = findings.filter(
    ({ rule, severity }) => rule === "field-version" && severity === "warning",
  );
  expect(warnings.map(({ pointer }) => pointer)).toEqual(pointers);
});
