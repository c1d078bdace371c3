import { printable } from "../../report/terminal.js";

const longestField = 500;

/** Writes the fields, less the empty ones, as one line that starts with the time. */
export type Log = (...fields: (string | undefined)[]) => void;

export function createLog(write: (line: string) => void = console.error): Log {
  return (...fields) => {
    const shown = fields.flatMap((field) => (field ? [printable(field.slice(0, longestField))] : []));
    try {
      write([new Date().toISOString(), ...shown].join(" "));
    } catch {
      // A log that is full or closed must not cost a caller the reply.
    }
  };
}

/** A tool can throw anything, even a value that refuses to become a string. */
export function causeOf(thrown: unknown): string {
  try {
    const isPlain = typeof thrown === "object" && !(thrown instanceof Error);
    return isPlain ? JSON.stringify(thrown) : String(thrown);
  } catch {
    return "a value that cannot be shown";
  }
}
