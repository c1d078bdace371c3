import { existsSync, readdirSync, readFileSync } from "node:fs";
import { rules } from "../../src/check/rules.js";
import type { ConformanceCase } from "../../src/conformance/case.js";
import { completeCase } from "../../src/conformance/derive/complete.js";
import { derivedFiles } from "../../src/conformance/derive/derive.js";
import { writeCases } from "../../src/conformance/derive/write-cases.js";
import { packagePath } from "../../src/package/package-path.js";
import { checkReference } from "./check-reference.js";
import { lintReference } from "./lint-reference.js";

/** The committed files that differ from what the rules and tables give. Undefined is for one to remove. */
export async function staleFiles(): Promise<Map<string, string | undefined>> {
  const wanted = new Map<string, string | undefined>([["docs/rules.md", checkReference(rules)]]);
  wanted.set("docs/lint-rules.md", lintReference());
  for (const path of jsonFilesIn("conformance/derived")) {
    wanted.set(path, undefined);
  }
  for (const [name, text] of derivedFiles()) {
    wanted.set(`conformance/derived/${name}`, text);
  }
  for (const path of jsonFilesIn("conformance/written")) {
    const cases: ConformanceCase[] = JSON.parse(read(path) ?? "[]");
    wanted.set(path, writeCases(await Promise.all(cases.map(completeCase))));
  }
  return new Map([...wanted].filter(([path, text]) => read(path) !== text));
}

function jsonFilesIn(folder: string): string[] {
  const names = existsSync(packagePath(folder)) ? readdirSync(packagePath(folder)) : [];
  return names.filter((name) => name.endsWith(".json")).map((name) => `${folder}/${name}`);
}

function read(path: string): string | undefined {
  return existsSync(packagePath(path)) ? readFileSync(packagePath(path), "utf8") : undefined;
}
