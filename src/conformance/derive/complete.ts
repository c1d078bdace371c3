import { loadDocument } from "../../document/load.js";
import { childOf, pathOf } from "../../document/node.js";
import { isOneOfWrapper } from "../../document/shape/wrapper.js";
import type { Json, JsonObject } from "../../json-schema/json.js";
import { type ConformanceCase, fileNameOf, filesOf } from "../case.js";
import { sampleObject } from "./samples.js";

/**
 * Gives each object of a written case the required fields that it lacks, so that a new row does not add a
 * second fault to every case. The cases on missing fields are derived, not written.
 */
export async function completeCase(original: ConformanceCase): Promise<ConformanceCase> {
  const completed = structuredClone(original);
  const texts = filesOf(original);
  const { parts } = await loadDocument({
    file: fileNameOf(original),
    content: texts.get(fileNameOf(original)) ?? "",
    readFile: (url) => texts.get(url.pathname.slice(1)),
  });
  for (const part of [...parts.values()].flatMap((ofKind) => [...ofKind.values()])) {
    const top = completed.files?.[part.file.name] ?? completed.document;
    const lacking = part.kind.fields.filter(
      ({ name, presence }) => presence === "required" && !childOf(part, name),
    );
    if (top !== undefined && !isOneOfWrapper(part)) {
      const object = pathOf(part).reduce(
        (value, key) => (value as JsonObject)[key] as Json,
        top,
      ) as JsonObject;
      for (const { name } of lacking) {
        object[name] = sampleObject(part.kind)[name] ?? null;
      }
    }
  }
  return completed;
}
