import { existsSync } from "node:fs";
import { keysInPath } from "../text/secrets.js";

/** Takes queries, keys, passwords and header values out of a message that can quote the command line. */
export function withoutSecrets(message: string): string {
  const args = process.argv.slice(2).sort((left, right) => right.length - left.length);
  // The parser quotes a flag together with its value, or the value alone.
  const quotable = args.flatMap((argument) => [argument, argument.replace(/^--[\w-]+=/, "")]);
  const suspects = quotable.filter((text) => !existsSync(text));
  return withoutPathKeys(
    suspects.reduce((shown, text) => shown.replaceAll(text, () => masked(text)), message),
  );
}

/** A reference resolves against a service's URL, so a report can repeat the key in that URL's path. */
export function withoutPathKeys(report: string): string {
  let shown = report;
  for (const argument of process.argv.slice(2)) {
    const path = /(?::\/\/[^/?#]*|^[\w.-]+:\d+)(\/[^?#]*)/.exec(argument)?.[1] ?? "";
    for (const key of keysInPath(path)) {
      const before = path.slice(0, path.indexOf(`/${key}`) + 1);
      shown = shown.replaceAll(before + key, () => `${before}***`).replaceAll(`***/${key}`, "***/***");
    }
  }
  return shown;
}

function masked(text: string): string {
  // A question mark in a file's name starts no query.
  const hasQuery = /:.*\?|\/\?|\?.*=/s.test(text);
  const shown = text
    .replace(/^(--[\w-]+=|-?[\w-]+: |-\w+[\w-]*:).+/s, "$1***")
    .replace(/\/\/([^/:]*:.*|[^/]*)@/s, "//***@")
    .replace(/^[^/:]+:[^/]+@/, "***@");
  return hasQuery ? shown.replace(/\?.+/s, "?***") : shown;
}
