import defaults from "../../src/lint/defaults.json" with { type: "json" };
import { safeStyleFixes } from "../../src/lint/fix/safe-fixes.js";
import { rules } from "../../src/lint/rules.js";

const marker =
  "<!-- The rest is generated from src/lint by `npm run build`. Edit the rules, not this part. -->";

/** The text of docs/lint.md, with all that follows the marker made anew. */
export function withLintReference(page: string): string {
  const [written = ""] = page.split(marker);
  const rows = rules.map(
    ({ id, group, severity, description, fix = "" }) =>
      `| \`${id}\` | \`${group}\` | ${severity} | ${description} | ${fix} |`,
  );
  return `${written.trimEnd()}

${marker}

## Rules

| Rule | Group | Level | What it guarantees | \`--fix\` |
| --- | --- | --- | --- | --- |
${rows.join("\n")}

[markdownlint's rules](https://github.com/DavidAnson/markdownlint/blob/main/doc/Rules.md) run too. \`--fix\` applies the fixes of ${safeStyleFixes.join(", ")}.

## Defaults

\`\`\`json
${JSON.stringify(defaults, null, 2)}
\`\`\`
`;
}
