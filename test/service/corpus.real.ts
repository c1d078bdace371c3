import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { discover, generateTools } from "../../src/service/index.js";
import { realFile } from "../support/real-files.js";
import { answering } from "./support.js";

const [columns, ...rows] = readFileSync(realFile("corpus/manifest.tsv"), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));
const entries = rows.filter((row) => row[columns.indexOf("role")] !== "part").map(([file]) => file);

test.each(entries)("%s gives tools that LangChain can run", async (file) => {
  const document = await discover(
    `${(await answering(readFileSync(realFile("corpus", file), "utf8"))).url}api.yaml`,
  );
  const request = async ({ method }) => (method === "rpc.discover" ? document : "ran");
  const tools = await generateTools({ request, notify: request });
  expect(new Set(tools.map(({ name }) => name)).size).toBe(tools.length);
  const ajv = new Ajv({
    strict: false,
    validateSchema: false,
    validateFormats: false,
    code: { optimize: false },
  });
  for (const tool of tools) {
    expect(tool.name).toMatch(/^[\w-]{1,64}$/);
    expect(() => ajv.compile(tool.schema)).not.toThrow(/resolve reference/);
    expect(await tool.invoke({}).catch(({ message }) => message)).toMatch(
      /^ran$|did not match expected schema/,
    );
  }
});
