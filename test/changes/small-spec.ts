/** A whole specification that is small enough to release many times in a test. */
export const smallSpec = `# Shelf Specification

<!-- version -->

A shelf lists books.

## Shelf Object

The root of a document.

| Field Name | Type | Description |
| --- | --- | --- |
| <a name="shelf-name"></a>name | \`string\` | **REQUIRED**. What the shelf is called. |
| <a name="shelf-books"></a>books | [[Book Object](#book-object)] | What it holds. |
| <a name="shelf-pick"></a>pick | [Book Object](#book-object) | The pick of the week. |
| <a name="shelf-order"></a>order | \`"title"\` \\| \`"year"\` | How it is sorted. Defaults to \`"title"\`. |
| <a name="shelf-rooms"></a>rooms | Map[\`string\`, \`string\`] | Where it has stood. |
| <a name="shelf-owners"></a>owners | Map[\`string\`, \`string\`] | Who has had it. |

- <a name="title-unique"></a>Two books of one shelf MUST NOT have the same \`title\`.
- <a name="shelf-short"></a>A shelf SHOULD hold fewer than a hundred books.

## Book Object

One book.

| Field Name | Type | Description |
| --- | --- | --- |
| <a name="book-title"></a>title | \`string\` | What the cover says. It MUST NOT be empty. |
| <a name="book-year"></a>year | \`integer\` | When it was printed. |
| <a name="book-site"></a>site | \`string\` | Where to read more. It SHOULD be a URL. |

## Reading

A tool MUST keep the books in their order.
`;

/** The text with each pair's first string, which has to be there, replaced by its second. */
export function edited(text: string, ...edits: [string, string][]) {
  return edits.reduce((result, [from, to]) => {
    if (!result.includes(from)) {
      throw new Error(`The text does not have: ${from}`);
    }
    return result.replace(from, () => to);
  }, text);
}

const lastBookRow = "It SHOULD be a URL. |\n";

export function bookRow(name: string, type: string, description: string): [string, string] {
  return [lastBookRow, `${lastBookRow}| <a name="book-${name}"></a>${name} | ${type} | ${description} |\n`];
}

export const requireYear: [string, string] = ["When it was printed.", "**REQUIRED**. When it was printed."];
