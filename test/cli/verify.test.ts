import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { add, serve } from "../service/support.js";
import { run } from "../support/command.js";
import { scratch } from "../support/scratch.js";
import { documentWith, library, lines, refusal, reply, request } from "../verify/support.js";

const files = {
  "openrpc.json": JSON.stringify(library),
  "calls/good.jsonl": lines(request(), reply()),
  "calls/more/bad.jsonl.gz": gzipSync(lines(request(), reply(1, "52"))),
  "calls/README.md": "",
};
const verify = (args, options = {}) => run(["verify", ...args], { cwd: scratch(files), ...options });

test("sound calls pass, with a summary", async () => {
  expect(await verify(["openrpc.json", "calls/good.jsonl"])).toEqual({
    status: 0,
    stdout: "No problems found.\n1 call, to 1 of 3 methods.\nNever called: isOpen and ring.\n",
    stderr: "",
  });
});

test("a folder is read with all below it, and what is skipped is named", async () => {
  const { status, stdout, stderr } = await verify(["openrpc.json", "calls", "--format", "json"]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    findings: [
      {
        file: join("calls/more/bad.jsonl.gz"),
        line: 2,
        column: 34,
        rule: "result-value",
        pointer: "/result",
      },
    ],
    summary: { calls: 2 },
  });
  expect(stderr).toContain("README.md");
});

test("standard input is read, and warnings fail only past --max-warnings", async () => {
  const input = lines(request(), refusal(1, 7));
  const { status, stdout } = await verify(["openrpc.json", "--format", "sarif"], { input });
  expect([status, JSON.parse(stdout).runs[0].results.length]).toEqual([0, 1]);
  expect(await verify(["openrpc.json", "-", "--max-warnings", "0"], { input })).toMatchObject({ status: 1 });
});

test("a method's name cannot steer the terminal", async () => {
  const cwd = scratch({
    "openrpc.json": JSON.stringify(documentWith([{ name: "a\u001b[2J\n::error::", params: [] }])),
  });
  const { stdout } = await verify(["openrpc.json"], { cwd, input: lines(request(), reply()) });
  expect(stdout).toContain("Never called: a\ufffd[2J ::error::.");
});

test("a service is tested over WebSocket, and its record passes too", async () => {
  const [{ wsUrl }, cwd] = [await serve([add]), scratch(files)];
  expect(await verify(["--service", wsUrl, "--record", "out.io"], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(readFileSync(join(cwd, "out.io"), "utf8")).toMatch(/^>> .*rpc.discover.*\n<< .*"add"/);
  expect((await verify([wsUrl, "out.io"], { cwd })).stdout).toMatch(/^No problems found/);
});

test.each([
  [[], "Name a document"],
  [["openrpc.json"], "Standard input holds no call"],
  [["openrpc.json", "gone.io"], "Cannot read gone.io: there is no such file"],
  [["openrpc.json", "calls", "--call", "*"], "need --service"],
  [["calls/good.jsonl", "openrpc.json"], "as an OpenRPC document"],
])("%j is refused", async (args, message) => {
  expect(await verify(args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
