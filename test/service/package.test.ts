import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { packagePath } from "../../src/package/package-path.js";
import { projectWith } from "./project.js";
import { call, post, serveCommand } from "./support.js";

const dependencies = Object.keys(manifest.dependencies);
const node = (cwd, ...args) => promisify(execFile)(process.execPath, args, { cwd });

test("without any peer, it compiles and runs; only generating tools asks for LangChain", async () => {
  const main = `
    import { discover, generateTools, ToolServer } from "openrpc-spec/service";
    const echo = { name: "echo", description: "d", schema: {}, invoke: (input: { a: 1 }) => input };
    const server = new ToolServer([echo], { host: "127.0.0.1", port: 0, wsPort: 0 });
    const { wsUrl } = await server.start();
    console.log((await discover(wsUrl)).openrpc);
    await generateTools(wsUrl).catch((error: Error) => console.log(error.message));
    await server.stop();`;
  const cwd = projectWith(dependencies, { "main.ts": main });
  const tsc = packagePath("node_modules/typescript/bin/tsc");
  const types = join(cwd, "node_modules/openrpc-spec/dist/types");
  await node(cwd, tsc, "-p", packagePath("tsconfig.types.json"), "--outDir", types);
  const compiled = await node(cwd, tsc, "--strict", "--module", "nodenext", "--listFiles", "main.ts");
  expect(compiled.stdout).not.toMatch(/node_modules\/(?!typescript|openrpc-spec)/);
  expect((await node(cwd, "main.js")).stdout).toBe(
    '1.3.2\nGenerating tools needs LangChain. Run "npm install @langchain/core".\n',
  );
});

test("the bundled command and library serve each kind of schema", async () => {
  const tools = `
    import { z } from "zod";
    import * as mini from "zod/mini";
    import { z as z3 } from "zod/v3";
    const json = { type: "object", properties: { n: { type: "number" } } };
    const schemas = [...[z, mini, z3].map((zod) => zod.object({ n: zod.number() })), json];
    export default schemas.map((schema, index) => ({ name: "t" + index, description: "d", schema, invoke: ({ n }) => n }));`;
  const main = `
    import { ToolServer } from "openrpc-spec/service";
    import tools from "./tools.mjs";
    const server = new ToolServer(tools, { host: "127.0.0.1", port: 0, wsPort: 0 });
    console.log(JSON.stringify((await server.start()).document.methods));
    await server.stop();`;
  const cwd = projectWith([...dependencies, "zod"], { "tools.mjs": tools, "main.mjs": main });
  const { httpUrl } = await serveCommand(["tools.mjs"], { cwd });
  const { methods } = (await post(httpUrl, call("rpc.discover"))).json.result;
  expect(methods.map(({ params }) => params[0].schema.properties)).toEqual(
    Array(4).fill({ n: { type: "number" } }),
  );
  for (const { name } of methods) {
    const { json } = await post(httpUrl, [call(name, { n: 1 }), call(name, { n: "1" })]);
    expect(json).toMatchObject([{ result: 1 }, { error: { data: { details: [{ path: ["n"] }] } } }]);
  }
  expect(JSON.parse((await node(cwd, "main.mjs")).stdout)).toEqual(methods);
});
