import { fitsFormat } from "../../json-schema/formats.js";

interface StringFormat {
  noun: string;
  accepts(text: string): boolean;
}

/** The formats that a row of a field table can ask for. */
export const formats: Readonly<Record<"uri" | "email", StringFormat>> = {
  uri: { noun: "an absolute URL", accepts: isUri },
  email: { noun: "an email address", accepts: (text) => fitsFormat(text, "email") },
};

const longestRead = 10_000;

function isUri(text: string): boolean {
  // The full expression takes milliseconds to compile, which most documents can do without.
  if (/^(https?|wss?):\/\/[a-z\d.-]+(:\d+)?(\/[\w.~/-]*)?(\?[\w.~/=&-]*)?(#[\w.~/-]*)?$/i.test(text)) {
    return true;
  }
  // It also overflows the stack on megabytes, as in a `data:` URL, so only the start counts.
  return fitsFormat(text.length > longestRead ? text.slice(0, longestRead).replace(/%.?$/, "") : text, "uri");
}
