import { edited, smallSpec } from "../changes/small-spec.js";

const firstRow = '| <a name="shelf-name">';

/** The small text, with a field by which a document declares its version, and an example that does. */
export const versionedSpec = edited(
  smallSpec,
  [
    firstRow,
    `| <a name="shelf-format"></a>format | \`string\` | The version of this specification. It MUST be a semantic version with major version 1. |\n${firstRow}`,
  ],
  ["## Book Object", '```json\n{ "format": "1.4.0", "name": "Poems" }\n```\n\n## Book Object'],
);
