import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { packagePath } from "../../src/package/package-path.js";
import { launcher } from "../support/command.js";
import { writeFiles } from "../support/scratch.js";
import { projectWith } from "./project.js";
import { serveCommand } from "./support.js";

test("the examples in the manual run as written, on free ports", async () => {
  const page = readFileSync(packagePath("docs/service.md"), "utf8");
  const [tools, commands, client, library] = [...page.matchAll(/```(?:js|sh)\n(.*?)```/gs)].map(
    ([, code]) => code,
  );
  const cwd = projectWith([...Object.keys(manifest.dependencies), "@langchain/core", "zod"], {
    "tools.mjs": tools,
  });
  const { httpUrl, wsUrl } = await serveCommand(["tools.mjs"], { cwd });
  const here = (code) =>
    code.replaceAll("http://localhost:3030", httpUrl).replaceAll("ws://localhost:3031", wsUrl);
  const output = async (program, ...args) => (await promisify(execFile)(program, args, { cwd })).stdout;

  await output("sh", "-ec", here(commands).replaceAll("openrpc-spec", `"${process.execPath}" "${launcher}"`));
  expect(JSON.parse(readFileSync(`${cwd}/openrpc.json`, "utf8")).info.title).toBe("Arithmetic");
  writeFiles(cwd, { "client.mjs": here(client), "library.mjs": library });
  expect(await output(process.execPath, "client.mjs")).toBe("add 5\n");
  expect(await output(process.execPath, "library.mjs")).toBe("add\n");
});
