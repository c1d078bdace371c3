import { loadDocument } from "../../document/load.js";
import { isJsonObject, type JsonObject, type ResolveRef } from "../../json/json.js";
import { JobError } from "../../report/job-error.js";
import type { RemoteDocument } from "./read-document.js";

/** Parses what a service gave. References that leave the document are not followed. */
export async function loadRemote(
  source: RemoteDocument,
): Promise<{ document: JsonObject; resolveRef: ResolveRef }> {
  const { root, fault, resolveRef } = await loadDocument(source);
  if (fault || !isJsonObject(root.value) || !("openrpc" in root.value || "methods" in root.value)) {
    const place = fault?.line ? `Line ${fault.line}: ` : "";
    const cause = fault?.message ?? 'It has neither "openrpc" nor "methods".';
    throw new JobError(`The answer from ${source.file} is not an OpenRPC document. ${place}${cause}`);
  }
  return { document: root.value, resolveRef };
}

/** For callers that expect JavaScript's numbers: each exact one becomes the nearest double. */
export function withPlainNumbers<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}
