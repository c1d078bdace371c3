import { createScanner } from "jsonc-parser";
import { limits } from "../../json/limits.js";

/**
 * Indents well-formed JSON, or one member of it, token by token. Parsing and printing would round large
 * numbers and drop repeated keys, which `check` has to see.
 */
export function layOut(json: string, member?: string): string {
  const pieces: string[] = [];
  let depth = 0;
  let previous = "";
  for (const token of member === undefined ? tokensOf(json) : tokensOfMember(json, member)) {
    depth -= closes(token) ? 1 : 0;
    const startsLine = previous === "," || opens(previous) !== closes(token);
    pieces.push(startsLine ? `\n${"  ".repeat(depth)}` : "", token === ":" ? ": " : token);
    depth += opens(token) ? 1 : 0;
    if (depth > limits.nesting) {
      throw new Error(`it is nested more than ${limits.nesting} levels deep, which is the limit`);
    }
    previous = token;
  }
  return `${pieces.join("")}\n`;
}

function opens(token: string): boolean {
  return token === "{" || token === "[";
}

function closes(token: string): boolean {
  return token === "}" || token === "]";
}

function* tokensOf(json: string): Iterable<string> {
  const scanner = createScanner(json, true);
  for (scanner.scan(); scanner.getTokenOffset() < json.length; scanner.scan()) {
    yield json.slice(scanner.getTokenOffset(), scanner.getPosition());
  }
}

function* tokensOfMember(json: string, member: string): Iterable<string> {
  let depth = 0;
  let previous = "";
  let isInside = false;
  for (const token of tokensOf(json)) {
    if (isInside && depth === 1 && (token === "," || token === "}")) {
      return;
    }
    if (isInside) {
      yield token;
    }
    isInside ||= depth === 1 && token === ":" && JSON.parse(previous) === member;
    depth += Number(opens(token)) - Number(closes(token));
    previous = token;
  }
}
