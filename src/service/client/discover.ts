import type { JsonObject } from "../../json/json.js";
import type { ConnectionString } from "../connection-string.js";
import { Endpoint } from "./endpoint.js";
import { loadRemote, withPlainNumbers } from "./load-remote.js";
import type { ConnectOptions } from "./options.js";
import { readDocument } from "./read-document.js";

export interface DiscoverOptions extends ConnectOptions {
  /** Give an `ExactNumber` for each number that a double cannot hold, in place of the nearest double. */
  exactNumbers?: boolean;
}

/** A service's OpenRPC document, unchecked. Throws a `JobError` when there is none to be had. */
export async function discover(
  target: string | ConnectionString,
  options: DiscoverOptions = {},
): Promise<JsonObject> {
  const { document } = await loadRemote(await readDocument(new Endpoint(target, options)));
  return options.exactNumbers ? document : withPlainNumbers(document);
}
