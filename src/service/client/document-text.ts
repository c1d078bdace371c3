import { stringifyJson } from "../../json/exact-json.js";
import { printable } from "../../report/terminal.js";
import { decodeText } from "../../text/decode.js";
import { layOut } from "./lay-out.js";
import { loadRemote } from "./load-remote.js";
import type { RemoteDocument } from "./read-document.js";
import { parseObject } from "./reply.js";

/** The document as indented JSON, in which nothing can steer a terminal. */
export async function documentText(source: RemoteDocument): Promise<string> {
  const { document } = await loadRemote(source);
  const text = typeof source.content === "string" ? source.content : decodeText(source.content).text;
  return layOut(parseObject(text) ? text : stringifyJson(document)).replace(/[^\n -~]/g, escapeUnprintable);
}

function escapeUnprintable(character: string): string {
  const code = character.charCodeAt(0).toString(16).padStart(4, "0");
  return printable(character) === character ? character : `\\u${code}`;
}
