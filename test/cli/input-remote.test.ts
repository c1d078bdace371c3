import { expect, test } from "vitest";
import { z } from "zod";
import { plainTool, serve } from "../service/support.js";
import { run } from "../support/command.js";
import { scratch } from "../support/scratch.js";

function serveTreeOf(name) {
  const tree = z.object({ name, children: z.lazy(() => z.array(tree)) });
  return serve([plainTool("plant", () => null, tree)]);
}

test("diff finds no change between a saved document and its live service", async () => {
  const { document, wsUrl } = await serveTreeOf(z.string());
  const cwd = scratch({ "openrpc.json": JSON.stringify(document) });
  const { status, stdout } = await run(["diff", "openrpc.json", wsUrl, "--format", "json"], { cwd });
  expect([status, JSON.parse(stdout)]).toEqual([0, { changes: [] }]);
});

test("diff judges two live services through their recursive schemas, and shows no secret", async () => {
  const [wide, narrow] = [await serveTreeOf(z.string()), await serveTreeOf(z.string().max(3))];
  const targets = [`${wide.httpUrl}?key=SECRET`, `eip155+openrpc+${narrow.wsUrl}?mnemonic=SECRET words`];
  async function verdicts(first, second) {
    const { stdout, stderr } = await run(["diff", first, second, "--timeout", "60", "--format", "json"]);
    expect(stdout + stderr).not.toContain("SECRET");
    return new Set(JSON.parse(stdout).changes.map(({ verdict }) => verdict));
  }
  expect(await verdicts(...targets)).toEqual(new Set(["breaking"]));
  expect(await verdicts(...targets.toReversed())).toEqual(new Set(["safe"]));
});

test.each([
  ["alice:hunter2@127.0.0.1:1", "***@127.0.0.1:1"],
  ["http//alice:hun/ter2@127.0.0.1:1/?key=secret", "***@127.0.0.1:1/?***"],
  ["alice:hunter2?@127.0.0.1:1", "***"],
  ["localhost:1", "localhost:1"],
])("%s, which lacks its scheme, is named without its secrets", async (argument, shown) => {
  expect(await run(["check", argument])).toEqual({
    status: 2,
    stdout: "",
    stderr: `openrpc-spec: Cannot read ${shown}: there is no such file or git revision. To name a service, start with http:// or ws://.\n`,
  });
});
