import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Settings } from "../repository/settings.js";
import type { Spec } from "../spec/model.js";
import { generators } from "./files.js";
import type { SchemaIdentity } from "./meta-schema.js";

export function schemaIdentity({ siteUrl, version }: Settings): SchemaIdentity {
  return { version, id: `${siteUrl}${version ?? "draft"}/schema.json` };
}

/** The files in `folder/schema` that differ from what the text gives, each with its right content. */
export async function staleSchemaFiles(
  folder: string,
  spec: Spec,
  settings: Settings,
): Promise<Map<string, string>> {
  const stale = new Map<string, string>();
  for (const [name, generate] of Object.entries(generators)) {
    const path = join(folder, "schema", name);
    const content = generate(spec, schemaIdentity(settings));
    if (!existsSync(path) || readFileSync(path, "utf8") !== content) {
      stale.set(path, content);
    }
  }
  return stale;
}

/** Brings `folder/schema` up to date, and gives the paths that changed. */
export async function refreshSchemaFolder(folder: string, spec: Spec, settings: Settings): Promise<string[]> {
  const stale = await staleSchemaFiles(folder, spec, settings);
  mkdirSync(join(folder, "schema"), { recursive: true });
  for (const [path, content] of stale) {
    writeFileSync(path, content);
  }
  return [...stale.keys()];
}
