/** A text that is as short as it can be while it shows each convention once. Its example declares `version`. */
export function starterText(version: string): string {
  return `# Example Specification

<!-- version -->

This text defines a format for documents in JSON. Replace it with your own.

The key words "MUST", "MUST NOT", "SHOULD", "SHOULD NOT" and "MAY" are read as [BCP 14](https://www.rfc-editor.org/info/bcp14) defines them, when they are in capitals.

<!-- toc -->

## Document Object

The root of a document. A heading that ends in "Object", with a table like this one, becomes part of the schema.

| Field Name | Type | Description |
| --- | --- | --- |
| <a name="document-spec-version"></a>specVersion | \`string\` | **REQUIRED**. The version of this specification that the document is written for. |
| <a name="document-name"></a>name | \`string\` | **REQUIRED**. What the document is called. It MUST NOT be empty. |
| <a name="document-tags"></a>tags | [\`string\`] | Words by which to find the document. |

\`\`\`json
{
  "specVersion": "${version}",
  "name": "First",
  "tags": ["draft", "short"]
}
\`\`\`

## Tools

<a name="tags-in-order"></a>A tool MUST keep the \`tags\` of a document in their order.
`;
}
