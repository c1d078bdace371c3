import type { JsonObject } from "../../json/json.js";
import type { ConnectionString } from "../connection-string.js";
import { Endpoint } from "./endpoint.js";
import { loadRemote } from "./load-remote.js";
import type { ConnectOptions } from "./options.js";
import { readDocument } from "./read-document.js";

/** A service's OpenRPC document, unchecked. Throws a `JobError` when there is none to be had. */
export async function discover(
  target: string | ConnectionString,
  options: ConnectOptions = {},
): Promise<JsonObject> {
  const { document } = await loadRemote(await readDocument(new Endpoint(target, options)));
  return document;
}
