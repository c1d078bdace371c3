import { closest } from "../../text/closest.js";

export const typeNames = ["string", "number", "integer", "boolean", "object", "array", "null"];

/** What programming languages call them. */
const foreignNames: [RegExp, string][] = [
  [/^(u?int\d*|[iu]\d+|long|bigint)$/i, "integer"],
  [/^(float\d*|f\d+|double|decimal)$/i, "number"],
  [/^bool$/i, "boolean"],
  [/^(str|text)$/i, "string"],
  [/^(dict|map|struct)$/i, "object"],
  [/^(list|vec|tuple)$|\[\]$/i, "array"],
  [/^(nil|none|void)$/i, "null"],
];

export function meantTypeName(name: string): string | undefined {
  return foreignNames.find(([pattern]) => pattern.test(name))?.[1] ?? closest(name, typeNames);
}
