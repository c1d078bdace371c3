import type { RuleDescription } from "../../src/check/rule.js";

const introduction = `# The rules of \`check\`

<!-- Generated from src/document/rules by \`npm run build\`. Edit the rules, not this file. -->

An error breaks a requirement at the level "MUST" and makes the document invalid. A warning departs from one at the level "SHOULD", or says what went unchecked. \`--rule <id>=off|warn|error\` changes a rule's level; [check](check.md) has the other options.

A rule whose requirement is \`field-tables\` enforces the rows of those tables, and each of its findings links to the row.
`;

/** The text of docs/rules.md. */
export function checkReference(rules: readonly RuleDescription[]): string {
  const rows = rules.map(
    ({ id, severity, description, anchor }) =>
      `| \`${id}\` | ${severity} | ${description} | [${anchor}](../spec.md#${anchor}) |\n`,
  );
  return `${introduction}\n| Rule | Level | What it guarantees | Requirement |\n| --- | --- | --- | --- |\n${rows.join("")}`;
}
