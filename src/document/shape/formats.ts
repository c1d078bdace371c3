import { fitsFormat } from "../../json-schema/formats.js";

interface StringFormat {
  noun: string;
  accepts(text: string): boolean;
}

/** The formats that a row of a field table can ask for. */
export const formats: Readonly<Record<"uri" | "email", StringFormat>> = {
  uri: { noun: "an absolute URL", accepts: (text) => fitsFormat(shortened(text), "uri") },
  email: { noun: "an email address", accepts: (text) => fitsFormat(text, "email") },
};

/** The expression for URIs overflows the stack on megabytes, as in a `data:` URL, so only the start counts. */
function shortened(text: string): string {
  return text.length > 10_000 ? text.slice(0, 10_000).replace(/%.?$/, "") : text;
}
