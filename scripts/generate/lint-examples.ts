/** What the reference says of a rule of `lint`. The tests lint both texts as a `spec.md`. */
export interface RuleExample {
  reason: string;
  bad: string;
  good: string;
  /** The `spec.md` of the last release, for a rule that compares with it. */
  released?: string;
}

const header = "Field Name | Type | Description\n--- | --- | ---";

const box = (...rows: string[]): string => `## Box Object\n\n${header}\n${rows.join("\n")}`;
const lid = `## Lid Object\n\n${header}\nhinged | \`boolean\` | Whether it swings.`;
const size = "size | `integer` | In litres.";
const json = (text: string): string => `\`\`\`json\n${text}\n\`\`\``;
const anchor = '<a name="box-label"></a>';
const glossary = "## Definitions\n\n### Lid\n\nWhat closes a box.";

/** An example whose good text is the bad one with one part replaced. */
function mended(reason: string, bad: string, wrong: string, right: string): RuleExample {
  return { reason, bad, good: bad.replace(wrong, () => right) };
}

export const lintExamples: Record<string, RuleExample> = {
  "rfc2119-case": mended(
    "Only capitals make a requirement. In lower case, a reader cannot tell whether the editor meant one, and the list of requirements leaves it out.",
    "A tool must close the box.",
    "must",
    "MUST",
  ),
  "rfc2119-half-capitals": mended(
    "The keyword that is left, `MUST`, says the opposite of the sentence.",
    "A tool MUST not open the box.",
    "not",
    "NOT",
  ),
  "rfc2119-may-not": mended(
    'It can mean "is forbidden to" or "is free not to", and implementers will choose differently.',
    "A tool MAY NOT open the box.",
    "MAY",
    "MUST",
  ),
  "rfc2119-lookalike": mended(
    "BCP 14 gives a meaning to eleven phrases only. Any other is missing from the list of requirements, or is listed at the wrong level.",
    "A tool MUSTN'T open the box.",
    "MUSTN'T",
    "MUST NOT",
  ),
  "keyword-in-note": {
    reason:
      'Implementers skip notes. A note is a `[!NOTE]` or `[!TIP]` alert, or a paragraph or quote that opens with the label "Note". A section is informative if its title ends in "(Informative)" or "(Non-Normative)", or if it opens with "This section is informative."',
    bad: "> [!NOTE]\n> Dust gets in, so a tool MUST close the box.",
    good: "A tool MUST close the box.\n\n> [!NOTE]\n> Otherwise dust gets in.",
  },
  "link-fragment": mended(
    "A browser ignores an unknown fragment, so the reader lands at the top of the page.",
    "## Lids\n\nSee [the lids](#lid).",
    "#lid",
    "#lids",
  ),
  "link-file": mended(
    "The link is dead on GitHub, and the site has no file to publish.",
    "See [the source](spek.md).",
    "spek",
    "spec",
  ),
  "anchor-repeated": mended(
    "A link reaches only the first of the two.",
    '<a name="lid"></a>Boxes have lids.\n\n<a name="lid"></a>Jars have lids.',
    '"lid"></a>Jars',
    '"jar-lid"></a>Jars',
  ),
  "anchor-vanished": {
    reason: "Other sites link to the anchors of a release, and nobody can mend those links.",
    released: "## Covers",
    bad: "## Lids",
    good: '<a name="covers"></a>\n\n## Lids',
  },
  "table-header": mended(
    "A table with other titles defines no object, so its fields reach neither the schema nor the types.",
    `${box("lid | [Lid Object](#lid-object) | What closes it.")}\n\n${lid.replace("Field Name", "Part")}`,
    "Part |",
    "Field Name |",
  ),
  "table-brackets": mended(
    "With a bracket lost, the type could be a list or one item.",
    box("labels | [`string` | What is written on it."),
    "`string`",
    "`string`]",
  ),
  "table-unknown-type": mended(
    "The schema cannot check a value against a type that it does not know.",
    box("size | `integr` | In litres."),
    "integr",
    "integer",
  ),
  "table-cell-count": mended(
    "Markdown drops the cells past the last column, even when the pipe is inside code.",
    box("size | `integer` | In litres | or in gallons."),
    "litres |",
    "litres \\|",
  ),
  "table-repeated-field": mended(
    "Only one of the two rows can reach the schema.",
    box(size, "size | `number` | In kilograms."),
    "size | `number`",
    "weight | `number`",
  ),
  "table-required-in-name": {
    reason: "The name cell holds the key that a document uses, and nothing else.",
    bad: box(`${anchor}label **REQUIRED** | \`string\` | Its name.`),
    good: box(`${anchor}label | \`string\` | **REQUIRED**. Its name.`),
  },
  "table-mark": {
    reason: "Readers look for the mark in bold at the start, and can miss it anywhere else.",
    bad: box(`${anchor}label | \`string\` | Its name. REQUIRED.`),
    good: box(`${anchor}label | \`string\` | **REQUIRED**. Its name.`),
  },
  "table-phrase": mended(
    "A constraint with a broken pattern or an unknown name cannot be put in the schema.",
    box(`${anchor}label | \`string\` | It MUST match \`^[a-z+$\`.`),
    "z+",
    "z]+",
  ),
  "table-stray-row": mended(
    "A blank line ends a table, and what follows it is a paragraph.",
    box(size, "", `${anchor}label | \`string\` | Its name.`),
    `\n\n${anchor}`,
    `\n${anchor}`,
  ),
  "table-default": mended(
    "Leaving the field out would mean a value that no document can have.",
    box("size | `integer` | In litres. Defaults to `1.5`."),
    "1.5",
    "1",
  ),
  "table-unused-object": mended(
    "Most often a row was meant to link to the object, and has another type by mistake.",
    `${box("lid | `Any` | What closes it.")}\n\n${lid}`,
    "`Any`",
    "[Lid Object](#lid-object)",
  ),
  "example-json": mended("Readers copy examples.", json('{ "size": 3, }'), "3,", "3"),
  "example-valid": mended(
    "Where an example and its table disagree, implementers follow the example.",
    `${box(size)}\n\n${json('{ "size": "3" }')}`,
    '"3"',
    "3",
  ),
  "requirement-anchor": mended(
    "Findings, conformance cases and other sites cite a requirement by its anchor, which outlives any rewording.",
    box("label | `string` | **REQUIRED**. Its name."),
    "label",
    `${anchor}label`,
  ),
  "requirement-unenforced": mended(
    "Readers take the sentence for a rule, but every validator accepts a document that breaks it.",
    box(`${anchor}size | \`integer\` | It MUST be a sensible 1 or upward.`),
    "a sensible 1 or upward",
    "at least 1",
  ),
  "table-unread": mended(
    "The schema allows more than the table seems to say.",
    box("label | {text} | What is written on it."),
    "{text}",
    "`string`",
  ),
  "constraint-misfit": mended(
    "The sentence is understood, but it has no effect, or it leaves no value that passes.",
    box(`${anchor}links | [\`string\`] | It MUST be a URL.`),
    "It MUST",
    "Each item MUST",
  ),
  "constraint-example": mended(
    "Either the sentence or the example is wrong.",
    `${box(`${anchor}${size} It MUST be at least 1.`)}\n\n${json('{ "size": 0 }')}`,
    ": 0",
    ": 3",
  ),
  "term-repeated": mended(
    "Two definitions drift apart, and each use links to the first.",
    `${glossary}\n\n## Jars\n\nA <dfn>lid</dfn> is screwed on. No lid leaks.`,
    "<dfn>lid</dfn>",
    "lid",
  ),
  "term-unused": mended(
    "Either the definition is left over, or the text calls the thing by another name.",
    `${glossary}\n\n## Boxes\n\nEach box has a cover.`,
    "cover",
    "lid",
  ),
  "block-unrendered": {
    reason: "What an editor sees on GitHub is not what readers of the site get.",
    bad: "```mermaid\ngraph LR\n  Box --> Lid\n```",
    good: "```text\nBox --> Lid\n```",
  },
};
