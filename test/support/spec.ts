import { readFileSync } from "node:fs";
import { packagePath } from "../../src/package/package-path.js";

export const ourSpec = readFileSync(packagePath("spec.md"), "utf8");

export const tableHead = "| Field Name | Type | Description |\n| --- | --- | --- |";

/** A small specification whose root object has the given rows. */
export function shopSpec(rows: string[] = [], rest = "") {
  return `# Shop Format

<!-- version -->

<!-- toc -->

## Shop Object

A shop.

${tableHead}
| <a name="shop-name"></a>name | \`string\` | **REQUIRED**. What it is called. |
${rows.map((row) => `| ${row} |\n`).join("")}
${rest}`;
}

/** Takes the "‸" out of a text, and gives the line and column at which it stood. */
export function withCaret(marked: string) {
  const before = marked.slice(0, marked.indexOf("‸")).split("\n");
  const position = { line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
  return { text: marked.replace("‸", ""), position };
}
