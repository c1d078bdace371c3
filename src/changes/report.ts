import { markdownCode, markdownText } from "../report/markdown.js";
import { type Paint, painter, printable } from "../report/terminal.js";
import { toJson } from "../text/json-text.js";
import { plural } from "../text/plural.js";
import type { SpecChange, SpecChanges } from "./changes.js";

export type ChangesFormat = "text" | "json" | "markdown";

type Item = Pick<SpecChange, "anchor" | "message">;

const groups = [
  { bump: "major", title: "Major", colour: "red" },
  { bump: "minor", title: "Minor", colour: "yellow" },
  { bump: "patch", title: "Patch", colour: "green" },
] as const;

export function formatChanges(result: SpecChanges, format: ChangesFormat, colour = false): string {
  if (format === "json") {
    return toJson(result);
  }
  const blocks = format === "markdown" ? markdownBlocks(result) : textBlocks(result, painter(colour));
  return `${blocks.join("\n\n")}\n`;
}

export function textItem({ anchor, message }: Item): string {
  return printable(`  ${anchor ? `#${anchor}  ` : ""}${message}`);
}

/** With the address of the `page` that has it, the anchor is a link. */
export function markdownItem(
  { anchor, message }: Item,
  options: { label?: string; page?: string } = {},
): string {
  const { label = "", page } = options;
  const name = markdownCode(`#${anchor}`);
  const fragment = encodeURIComponent(anchor).replaceAll("(", "%28").replaceAll(")", "%29");
  const place = page === undefined ? name : `[${name}](${page}#${fragment})`;
  return `- ${label}${markdownMessage(message)}${anchor ? ` (${place})` : ""}`;
}

/** Plain text with names in backticks, as Markdown in which nothing else is markup. */
export function markdownMessage(text: string): string {
  // The odd pieces are names in backticks, each with the punctuation that touches it.
  const pieces = text.split(/(?<!\S)(["(]*`[^`]+`[").,:;]*)(?!\S)/);
  const keepName = (piece: string): string => piece.replace(/`(.*)`/s, (_span, name) => markdownCode(name));
  return pieces
    .map((piece, index) => (index % 2 === 1 ? keepName(piece) : markdownText(piece)))
    .filter(Boolean)
    .join(" ");
}

function textBlocks(result: SpecChanges, paint: Paint): string[] {
  const lists = grouped(result).map(({ title, colour, changes }) =>
    [paint(colour, title), ...changes.map(textItem)].join("\n"),
  );
  return [...lists, paint("bold", summarise(result))];
}

function markdownBlocks(result: SpecChanges): string[] {
  const lists = grouped(result).flatMap(({ title, changes }) => [
    `### ${title}`,
    changes.map((change) => markdownItem(change)).join("\n"),
  ]);
  const advice =
    "A major release is refused unless a commit declares it with `!` or `BREAKING CHANGE:`, or names each anchor in an `Erratum:` footer.";
  return [
    "## Changes to the specification",
    summarise(result),
    ...lists,
    ...(result.bump === "major" ? [advice] : []),
  ];
}

function grouped({ changes }: SpecChanges): ((typeof groups)[number] & { changes: SpecChange[] })[] {
  return groups
    .map((group) => ({ ...group, changes: changes.filter(({ bump }) => bump === group.bump) }))
    .filter((group) => group.changes.length > 0);
}

function summarise({ bump, changes }: SpecChanges): string {
  return bump === "none"
    ? "No changes. The text needs no release."
    : `${plural(changes.length, "change")}. The text needs a ${bump} release.`;
}
