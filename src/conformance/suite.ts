import { isJsonObject, type Json, type JsonObject, tryParseJson } from "../json/json.js";
import type { ConformanceCase } from "./case.js";

export interface FiledCase extends ConformanceCase {
  /** The file that holds the case, from the suite's folder. */
  source: string;
}

/** One item of a file in `conformance/tools/`. docs/conformance.md describes each kind. */
export interface ToolCase {
  /** The name of its file, such as "calls". */
  kind: string;
  source: string;
  /** The anchor of the requirement in the specification. */
  requirement: string;
  description: string;
  given: JsonObject;
  /** For a call, "valid" or "invalid". Otherwise what the tool has to work out. */
  expected: Json;
  /** The call is valid, but deserves a warning. */
  warns?: true;
}

export interface Suite {
  documents: FiledCase[];
  tools: ToolCase[];
  /** The files in the suite's folders that are not an array of cases. */
  unreadable: string[];
}

export const suiteFolders = ["written", "derived", "tools"];

/** Reads the cases from the texts of a suite's files, by their paths from its folder. Written ones come first. */
export function parseSuite(files: ReadonlyMap<string, string>): Suite {
  const suite: Suite = { documents: [], tools: [], unreadable: [] };
  const paths = [...files.keys()].sort();
  for (const folder of suiteFolders) {
    for (const source of paths.filter((path) => path.startsWith(`${folder}/`) && path.endsWith(".json"))) {
      const cases = tryParseJson(files.get(source)?.replace(/^\ufeff/, "") ?? "");
      if (!Array.isArray(cases) || !cases.every(isCase)) {
        suite.unreadable.push(source);
      } else if (folder === "tools") {
        const kind = source.slice(folder.length + 1, -".json".length);
        suite.tools.push(...cases.map((each) => ({ ...each, kind, source }) as ToolCase));
      } else {
        suite.documents.push(...cases.map((each) => ({ ...each, source }) as FiledCase));
      }
    }
  }
  return suite;
}

function isCase(value: Json): value is JsonObject {
  return isJsonObject(value) && typeof value.requirement === "string" && value.expected !== undefined;
}
