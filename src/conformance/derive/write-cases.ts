import type { Json } from "../../json/json.js";
import type { ConformanceCase } from "../case.js";

const lineWidth = 118;

/** The text of a file of cases. Each field of a case has its own line, and what fits on one line stays there. */
export function writeCases(cases: readonly ConformanceCase[]): string {
  return `${block(cases as unknown as Json[], "")}\n`;
}

function block(value: Json & object, indent: string): string {
  const inner = `${indent}  `;
  const lines = members(value).map(([label, member]) => {
    const line = inner + label + oneLine(member);
    const isBlock =
      typeof member === "object" && member !== null && (indent === "" || line.length > lineWidth);
    return isBlock ? inner + label + block(member, inner) : line;
  });
  return bracket(value, `\n${lines.join(",\n")}\n${indent}`);
}

function oneLine(value: Json): string {
  if (typeof value !== "object" || value === null) {
    return JSON.stringify(value);
  }
  const parts = members(value).map(([label, member]) => label + oneLine(member));
  return bracket(value, parts.join(", "));
}

function members(value: Json & object): [label: string, member: Json][] {
  return Object.entries(value).map(([key, member]) => [
    Array.isArray(value) ? "" : `${JSON.stringify(key)}: `,
    member,
  ]);
}

function bracket(value: object, content: string): string {
  return Array.isArray(value) ? `[${content}]` : `{${content}}`;
}
