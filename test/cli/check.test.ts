import { join } from "node:path";
import { expect, test } from "vitest";
import { documentWith } from "../check/support.js";
import { run } from "../support/command.js";
import { scratch } from "../support/scratch.js";

const json = (members?: object) => JSON.stringify(documentWith(members), null, 2);
const referringTo = ($ref: string) => json({ components: { schemas: { A: { $ref } } } });
const files = {
  "openrpc.json": json(),
  "bad.json": json({ servers: 1 }),
  "warned.json": json({ methods: [{ name: "rpc.mine", params: [] }] }),
};

async function findingsOf(args: string[], options: object) {
  return JSON.parse((await run(["check", "--format", "json", ...args], options)).stdout).findings;
}

test.each([
  [[], 0],
  [["bad.json", "openrpc.json"], 1],
  [["-t", "bad.json", "--ref-parser"], 1],
  [["bad.json", "--rule", "field-type=warn"], 0],
  [["warned.json", "--max-warnings", "1"], 0],
  [["warned.json", "--max-warnings", "0"], 1],
  [["--rule", "field-type=loud"], 2],
  [["--rule", "no-such-rule=off"], 2],
  [["--schemas", "nowhere"], 2],
])("check %j exits with %i", async (args, status) => {
  expect((await run(["check", ...args], { cwd: scratch(files) })).status).toBe(status);
});

test("a missing file is never a pass, and the others are still checked", async () => {
  const cwd = scratch(files);
  const stderr = "openrpc-spec: Cannot read gone.json: there is no such file.\n";
  expect(await run(["check", "gone.json", "openrpc.json"], { cwd })).toEqual({
    status: 2,
    stdout: "",
    stderr,
  });
  expect(await run(["check", "gone.json", "bad.json"], { cwd })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("bad.json:8:14: error:"),
    stderr,
  });
});

test("references resolve against their file, from any working directory", async () => {
  const folder = scratch({
    "a#1/openrpc.json": referringTo("t/b.json"),
    "a#1/t/b.json": '{"type": 7}',
    "c/keep": "",
  });
  expect(await findingsOf(["../a#1/openrpc.json"], { cwd: join(folder, "c") })).toMatchObject([
    { file: join("..", "a#1", "t", "b.json"), pointer: "/type" },
  ]);
});

test("standard input's references resolve against the working directory", async () => {
  const options = { cwd: scratch({ "b.json": "{}" }), input: referringTo("b.json#/x") };
  expect(await findingsOf(["-"], options)).toMatchObject([
    { file: "<stdin>", message: "`b.json#/x` leads nowhere: b.json has no `x`." },
  ]);
});

test("a fault in a file that two documents share is reported once", async () => {
  const cwd = scratch({
    "a.json": referringTo("t.json"),
    "b.json": referringTo("t.json"),
    "t.json": '{"type": 7}',
  });
  expect(await findingsOf(["a.json", "b.json"], { cwd })).toHaveLength(1);
});

test("--schemas supplies the files below a folder by their $id", async () => {
  const cwd = scratch({
    "openrpc.json": referringTo("https://example.org/book"),
    "s/deep/book.yaml": "$id: https://example.org/book\ntype: 7\n",
  });
  expect(await findingsOf(["--schemas", "s", "--rule", "document-notation=off"], { cwd })).toMatchObject([
    { file: join("s", "deep", "book.yaml"), line: 2, rule: "schema-draft-07" },
  ]);
});

test("past a limit comes a plain refusal", async () => {
  expect(await run(["check", "-"], { input: "[".repeat(1000) })).toEqual({
    status: 2,
    stdout: "",
    stderr:
      "openrpc-spec: Cannot read <stdin>: it is nested more than 256 levels deep, which is the limit.\n",
  });
});
