import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../src/package/package-path.js";

/** Each file under `src/`, with the files there that it imports, for their types or lazily too. */
function readImports() {
  const files = readdirSync(packagePath("src"), { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".ts") && !path.startsWith("generated/"));
  return new Map(
    files.map((file) => {
      const code = readFileSync(packagePath(`src/${file}`), "utf8");
      const targets = [...code.matchAll(/(?:from |import\(?\s*)"(\.[^"]+)\.js"/g)].map(
        ([, path]) => `${posix.join(posix.dirname(file), path)}.ts`,
      );
      return [file, targets.filter((target) => files.includes(target))];
    }),
  );
}

/** From the top down, as the table in the manual lists them. */
const layers = [
  ...readFileSync(packagePath("docs/architecture.md"), "utf8").matchAll(/^\| `([a-z-]+)\/` \|/gm),
].map(([, folder]) => folder);
const imports = readImports();
const folderOf = (file) => (file.includes("/") ? file.split("/")[0] : undefined);

function backImports(graph) {
  const depthOf = (file) => layers.indexOf(folderOf(file));
  return [...graph].flatMap(([file, targets]) =>
    targets.filter((target) => depthOf(target) < depthOf(file)).map((target) => `${file} imports ${target}`),
  );
}

function cycles(graph) {
  const found = [];
  const done = new Set();
  function visit(file, route) {
    if (route.includes(file)) {
      found.push([...route.slice(route.indexOf(file)), file].join(" → "));
    } else if (!done.has(file)) {
      for (const target of new Set(graph.get(file))) {
        visit(target, [...route, file]);
      }
      done.add(file);
    }
  }
  for (const file of graph.keys()) {
    visit(file, []);
  }
  return found;
}

test("the manual lists each folder of the source", () => {
  expect(new Set([...imports.keys()].flatMap((file) => folderOf(file) ?? []))).toEqual(new Set(layers));
});

test("a folder imports only from the folders below it", () => {
  expect(backImports(imports)).toEqual([]);
});

test("no files import each other in a cycle", () => {
  expect(cycles(imports)).toEqual([]);
});

test("a back import is found, and so is the cycle that it closes", () => {
  const spoiled = new Map(imports).set("text/lines.ts", ["report/finding.ts"]);
  expect(backImports(spoiled)).toContain("text/lines.ts imports report/finding.ts");
  expect(cycles(spoiled).join("\n")).toMatch(/text\/lines\.ts → report\/finding\.ts/);
});
