import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/command.js";
import { commit, scratch, writeFiles } from "../support/scratch.js";

function document(schema) {
  const methods = [{ name: "get", params: [{ name: "id", schema }] }];
  return JSON.stringify({ openrpc: "1.4.0", info: { title: "", version: "" }, methods });
}

const files = {
  "narrow.json": document({ type: "string" }),
  "wide.json": document({ type: ["string", "null"] }),
  "dead.json": document({ $ref: "gone.json" }),
  "large.json": document({ maximum: 0 }).replace(":0", ":18446744073709551615"),
  "smaller.json": document({ maximum: 0 }).replace(":0", ":18446744073709551614"),
  "remote.json": document({ $ref: "https://example.org/id.json" }),
  "broken.json": "{",
};

test.each([
  ["narrow.json wide.json", 0, "0 breaking, 0 unknown, 1 safe"],
  ["wide.json narrow.json", 1, "valid before, not now: null"],
  ["wide.json narrow.json --rule param-type-narrowed=safe", 0, "1 safe"],
  ["narrow.json dead.json", 1, "gone.json"],
  ["narrow.json dead.json --allow-unknown", 0, "1 unknown"],
  ["--strict -s narrow.json -t wide.json --summary --ref-parser", 1, "1 breaking"],
  ["--strict wide.json wide.json", 0, "equal: get"],
  ["wide.json narrow.json --format markdown", 1, "### Breaking"],
  ["large.json smaller.json --format json", 1, '"witness": 18446744073709551615,'],
  ["dead.json dead.json", 1, "1 unknown"],
  ["remote.json remote.json", 0, "warning: `https://example.org/id.json` was not read"],
  ["wide.json broken.json", 2, "broken.json:1:"],
  ["wide.json", 2, "Name two documents"],
])("diff %s", async (line, status, text) => {
  const result = await run(["diff", ...line.split(" ")], { cwd: scratch(files) });
  expect(result.stdout + result.stderr).toContain(text);
  expect(result.status).toBe(status);
});

test("a revision's references lead to the same revision", async () => {
  const folder = scratch();
  commit(folder, {
    "api/openrpc.json": document({ $ref: "../my id.json" }),
    "my id.json": '{"enum": [1, 2]}',
  });
  writeFiles(folder, { "my id.json": '{"enum": [1]}' });
  const cwd = join(folder, "api");
  for (const old of ["HEAD:api/openrpc.json", "main:./openrpc.json", "HEAD:openrpc.json"]) {
    const { stdout } = await run(["diff", old, "openrpc.json", "--format", "json"], { cwd });
    expect(JSON.parse(stdout).changes).toMatchObject([
      { method: "get", at: "params.id", verdict: "breaking", witness: 2 },
    ]);
  }
  expect((await run(["diff", "v9:openrpc.json", "openrpc.json"], { cwd })).stderr).toContain(
    "no git revision v9",
  );
  expect((await run(["diff", "HEAD:a.json", "openrpc.json"], { cwd })).stderr).toContain("has no such file");
});

test("JSON counts the changes that a rule which is off hides", async () => {
  const cwd = scratch({
    ...files,
    "none.json": JSON.stringify({ ...JSON.parse(files["wide.json"]), methods: [] }),
  });
  const args = ["diff", "wide.json", "none.json", "--strict", "--rule", "method-removed=off", "-f", "json"];
  expect(JSON.parse((await run(args, { cwd })).stdout)).toEqual({ changes: [], hidden: 1 });
});
