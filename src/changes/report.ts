import { markdownCode, markdownMessage } from "../report/markdown.js";
import { type Paint, painter, printable } from "../report/terminal.js";
import { plural } from "../text/amounts.js";
import { toJson } from "../text/json-text.js";
import { bullet } from "./blocks.js";
import type { SpecChange, SpecChanges, UndecidedEdit } from "./change.js";
import { markWords } from "./word-diff.js";

export type ChangesFormat = "text" | "json" | "markdown";

type Item = Pick<SpecChange, "anchor" | "message" | "words">;

const groups = [
  { bump: "major", title: "Major", colour: "red" },
  { bump: undefined, title: "Undecided", colour: "red" },
  { bump: "minor", title: "Minor", colour: "yellow" },
  { bump: "patch", title: "Patch", colour: "green" },
] as const;

export function formatChanges(result: SpecChanges, format: ChangesFormat, colour = false): string {
  if (format === "json") {
    const plain = ({ words: _words, ...item }: Item): Item => item;
    return toJson({ ...result, changes: result.changes.map(plain), undecided: result.undecided.map(plain) });
  }
  const blocks = format === "markdown" ? markdownBlocks(result) : textBlocks(result, painter(colour));
  return `${blocks.join("\n\n")}\n`;
}

export function textItem({ anchor, message }: Item): string {
  return printable(`  ${anchor ? `#${anchor}  ` : ""}${message}`);
}

/** With the address of the `page` that has it, the anchor is a link. */
export function markdownItem(
  { anchor, message, words }: Item,
  options: { label?: string; page?: string } = {},
): string {
  const { label = "", page } = options;
  const name = markdownCode(`#${anchor}`);
  const fragment = encodeURIComponent(anchor).replaceAll("(", "%28").replaceAll(")", "%29");
  const place = page === undefined ? name : `[${name}](${page}#${fragment})`;
  return `- ${label}${markdownEdit(message, words)}${anchor ? ` (${place})` : ""}`;
}

/** The footers of a commit message, of which one has to settle the edits, each with what it says. */
function settlingFooters(undecided: readonly UndecidedEdit[]): [meaning: string, footer: string][] {
  const anchors = printable([...new Set(undecided.map(({ anchor }) => anchor))].join(", "));
  return [
    [
      "The meaning is the same (or write `Editorial: all`, for a copy-editing pass):",
      `Editorial: ${anchors}`,
    ],
    ["The rule was always meant as it now reads:", `Erratum: ${anchors}`],
    ["The rule has changed, which makes a major release:", "BREAKING CHANGE: <what breaks>"],
  ];
}

/** The marks that end a message become struck and underlined words. */
function markdownEdit(message: string, words: Item["words"]): string {
  const marked = words && markWords(words);
  if (!words || !marked || !message.endsWith(marked)) {
    return markdownMessage(message);
  }
  const edit = markWords(words, ({ kind, text }) => {
    const tag = kind === "removed" ? "del" : "ins";
    const items = text.split(bullet).map(markdownMessage).join(` ${bullet} `).trim();
    return kind === "same" ? items : `<${tag}>${items}</${tag}>`;
  });
  return `${markdownMessage(message.slice(0, -marked.length))} ${edit}`;
}

function textBlocks(result: SpecChanges, paint: Paint): string[] {
  const lists = grouped(result).map(({ title, colour, items }) =>
    [paint(colour, title), ...items.map(textItem)].join("\n"),
  );
  const footers = settlingFooters(result.undecided).map(([meaning, footer]) => `  ${meaning}\n    ${footer}`);
  const advice = [
    "The release is refused until a commit settles each undecided edit with a footer.",
    ...footers,
  ];
  return [
    ...lists,
    ...(result.undecided.length > 0 ? [advice.join("\n")] : []),
    paint("bold", summarise(result)),
  ];
}

function markdownBlocks(result: SpecChanges): string[] {
  const lists = grouped(result).flatMap(({ title, items }) => [
    `### ${title}`,
    items.map((item) => markdownItem(item)).join("\n"),
  ]);
  const blocks = ["## Changes to the specification", summarise(result), ...lists];
  if (result.bump === "major") {
    blocks.push(
      "A major release is refused unless a commit declares it with `!` or `BREAKING CHANGE:`, or names each anchor in an `Erratum:` footer.",
    );
  }
  if (result.undecided.length > 0) {
    blocks.push(
      "### What to write",
      "The release is refused until a commit settles each undecided edit. Put one of these footers at the end of a commit message, or of the pull request's description if that becomes one.",
      ...settlingFooters(result.undecided).flatMap(([meaning, footer]) => [meaning, `    ${footer}`]),
    );
  }
  return blocks;
}

function grouped({ changes, undecided }: SpecChanges): ((typeof groups)[number] & { items: Item[] })[] {
  return groups
    .map((group) => ({
      ...group,
      items: group.bump ? changes.filter(({ bump }) => bump === group.bump) : undecided,
    }))
    .filter(({ items }) => items.length > 0);
}

function summarise({ bump, changes, undecided }: SpecChanges): string {
  if (bump === "none") {
    return "No changes. The text needs no release.";
  }
  if (undecided.length === 0) {
    return `${plural(changes.length, "change")}. The text needs a ${bump} release.`;
  }
  const counts = [
    ...(changes.length > 0 ? [plural(changes.length, "change")] : []),
    plural(undecided.length, "undecided edit"),
  ];
  return `${counts.join(" and ")}. The text needs ${bump === "major" ? "" : "at least "}a ${bump} release.`;
}
