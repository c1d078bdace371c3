import type { RuleDescription } from "../../src/check/rule.js";
import { isContainer } from "../../src/json/json.js";
import { checkExamples, type Subject } from "./check-examples.js";

const introduction = `# The rules of \`check\`

<!-- Generated from src/check/rules and scripts/generate/check-examples.ts by \`npm run build\`. Edit those, not this file. -->

An error breaks a requirement at the level "MUST" and makes the document invalid. A warning departs from one at the level "SHOULD", or says what went unchecked. \`--rule <id>=off|warn|error\` changes a rule's level; [check](check.md) has the other options.

A rule whose requirement is \`field-tables\` enforces the rows of those tables, and each of its findings links to the row. The tests run each example: the bad one gets a finding of its rule and of no other, and the good one gets none.
`;

const subjects: Record<Subject, string> = {
  file: "file",
  document: "part of a document",
  server: "server",
  method: "method",
  link: "link, in a method `borrow` that has the parameter `isbn`",
  schema: "schema",
};

const widest = 80;

/** The text of docs/rules.md. */
export function checkReference(rules: readonly RuleDescription[]): string {
  const rows = rules.map(
    ({ id, severity, anchor }) =>
      `| [\`${id}\`](#${id}) | ${severity} | [${anchor}](../spec.md#${anchor}) |\n`,
  );
  const table = `| Rule | Level | Requirement |\n| --- | --- | --- |\n${rows.join("")}`;
  return [introduction, table, ...rules.map(section)].join("\n");
}

function section({ id, description }: RuleDescription): string {
  const blocks = [`## ${id}`, description];
  const example = checkExamples[id];
  if (example) {
    const { subject, bad, good, note } = example;
    blocks.push(
      `${note ? `${note} ` : ""}A bad ${subjects[subject]}:`,
      fence(bad),
      "A good one:",
      fence(good),
    );
  }
  return `${blocks.join("\n\n")}\n`;
}

function fence(shown: object | string): string {
  return typeof shown === "string"
    ? `\`\`\`text\n${shown}\n\`\`\``
    : `\`\`\`json\n${layOut(shown, "")}\n\`\`\``;
}

/** JSON in which each object or array that fits on a line has one. */
function layOut(value: unknown, indent: string): string {
  if (!isContainer(value) || Object.keys(value).length === 0) {
    return JSON.stringify(value);
  }
  const isArray = Array.isArray(value);
  const members = Object.entries(value).map(
    ([key, member]) => (isArray ? "" : `${JSON.stringify(key)}: `) + layOut(member, `${indent}  `),
  );
  const line = isArray ? `[${members.join(", ")}]` : `{ ${members.join(", ")} }`;
  if (indent.length + line.length <= widest) {
    return line;
  }
  const [open, close] = isArray ? "[]" : "{}";
  return `${open}\n${members.map((member) => `${indent}  ${member}`).join(",\n")}\n${indent}${close}`;
}
