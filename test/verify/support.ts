import { verify } from "../../src/verify/index.js";

export const isbn = { name: "isbn", required: true, schema: { type: "string" } };
export const days = { name: "days", schema: { type: "integer", minimum: 1 } };

export function documentWith(methods, rest = {}) {
  return { openrpc: "1.4.0", info: { title: "Library", version: "1" }, methods, ...rest };
}

export const library = documentWith([
  {
    name: "borrow",
    params: [isbn, days],
    result: { name: "loan", schema: { type: "integer" } },
    examples: [
      {
        name: "a week",
        params: [
          { name: "isbn", value: "1" },
          { name: "days", value: 7 },
        ],
        result: { name: "loan", value: 52 },
      },
    ],
  },
  { name: "isOpen", params: [], result: { name: "open", schema: { type: "boolean" } } },
  { name: "ring", params: [], examples: [{ name: "once", params: [] }] },
]);

export const request = (id = 1, method = "borrow", params = ["1"]) => ({
  jsonrpc: "2.0",
  id,
  method,
  params,
});
export const reply = (id = 1, result = 52) => ({ jsonrpc: "2.0", id, result });
export const refusal = (id, code) => ({ jsonrpc: "2.0", id, error: { code, message: "No." } });

/** Strings stay as they are. */
export function lines(...records) {
  return records
    .map((record) => `${typeof record === "string" ? record : JSON.stringify(record)}\n`)
    .join("");
}

export function verifyText(content, document = library, options = {}) {
  return verify(document, [{ file: "calls", content }], options);
}

/** Each finding as "line severity rule". */
export async function found(content, document = library) {
  const { findings } = await verifyText(content, document);
  return findings.map(({ line, severity, rule }) => `${line} ${severity} ${rule}`);
}

/** The text at a finding's place. */
export function textAt(text, { line, column }) {
  return text.split("\n")[line - 1].slice(column - 1);
}
