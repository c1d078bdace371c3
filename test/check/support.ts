import { expect } from "vitest";
import { type CheckOptions, check } from "../../src/check/check.js";
import { Lines } from "../../src/text/lines.js";

/** Checks `openrpc.json`, or the file that the options name, among files that are held in memory. */
export function checkFiles(files: Record<string, string | Uint8Array | object>, options: CheckOptions = {}) {
  const readFile = (url: URL) => files[decodeURIComponent(url.pathname.slice(1))];
  return check(files[options.file ?? "openrpc.json"], { readFile, ...options });
}

export function documentWith(members: object = {}) {
  return { openrpc: "1.4.0", info: { title: "Library", version: "1" }, methods: [], ...members };
}

/** The text of a document with these members after `openrpc` and `info`. */
export function textWith(members: string) {
  return `{"openrpc": "1.4.0", "info": {"title": "Library", "version": "1"},\n${members}}`;
}

/** Expects exactly these findings, as "rule: message", each at the next `‸` of the text. */
export async function expectFindings(marked: string, expected: string[], options: CheckOptions = {}) {
  const text = marked.replaceAll("‸", "");
  const lines = new Lines(text);
  const positions = [...marked.matchAll(/‸/g)].map(({ index }, earlier) => lines.positionAt(index - earlier));
  const findings = await check(text, options);
  expect(findings.map(({ rule, message }) => `${rule}: ${message}`)).toEqual(expected);
  expect(findings.map(({ line, column }) => ({ line, column }))).toEqual(positions);
  return findings;
}
