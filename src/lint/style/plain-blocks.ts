import { isPlainInline, type Marks, opensNoBlock } from "./plain-inline.js";

/** A block with which no rule of markdownlint can find fault, as long as it is looked at alone. */
export interface PlainBlock {
  kind: "heading" | "paragraph" | "table" | "fence" | "list" | "quote" | "comment";
  marks: Marks;
}

type IsPlain = (content: string) => boolean;

/** Control characters, white space other than spaces and line breaks, and spaces at the end of a line. */
const oddWhiteSpace = /[^\n -~\u00a1-\uffff]|[^\S \n]| $/m;

/** Takes the lines of a block at the top level, without the blank line after it. When in doubt, it is not plain. */
export function readPlainBlock(lines: string[], allowsBrackets: boolean): PlainBlock | undefined {
  const source = lines.join("\n");
  const marks: Marks = [];
  if (lines.every((line) => /^<!-- [\w ]+(?:-[\w ]+)* -->$/.test(line))) {
    return { kind: "comment", marks };
  }
  // markdownlint blanks whatever lies between these two, even from one block to another.
  if (source.includes("<!--") || source.includes("-->")) {
    return undefined;
  }
  if (/^(?:```|~~~)/.test(source)) {
    marks.push(["MD046", "fenced"], ["MD048", source.charAt(0)]);
    return isPlainFence(lines) ? { kind: "fence", marks } : undefined;
  }
  if (oddWhiteSpace.test(source)) {
    return undefined;
  }
  const kind = kindOf(lines, marks, (content) => isPlainInline(content, marks, allowsBrackets));
  return kind ? { kind, marks } : undefined;
}

function kindOf(lines: string[], marks: Marks, isPlain: IsPlain): PlainBlock["kind"] | false {
  const [first = "", second = ""] = lines;
  if (first.startsWith("#")) {
    const title = /^#{1,6} ([^ #<][^#<]*)$/.exec(first)?.[1];
    return lines.length === 1 && !!title && !/[.,;:!。，；：！]$/.test(title) && isPlain(title) && "heading";
  }
  if (first.startsWith(">")) {
    const quoted = lines.map((line) => (line.startsWith("> ") ? line.slice(2) : ""));
    return isPlainParagraph(quoted, isPlain) && "quote";
  }
  if (/^(?:[-*+]|\d+\.) /.test(first)) {
    return isPlainList(lines, marks, isPlain) && "list";
  }
  if (/^[|: -]+$/.test(second)) {
    return isPlainTable(lines, isPlain) && "table";
  }
  return !mayBeOnlyEmphasis(lines.join("\n")) && isPlainParagraph(lines, isPlain) && "paragraph";
}

function isPlainParagraph(lines: string[], isPlain: IsPlain): boolean {
  return lines.every(opensNoBlock) && isPlain(lines.join("\n"));
}

/** Such a paragraph looks like a heading. */
function mayBeOnlyEmphasis(source: string): boolean {
  return /^[*_<]/.test(source) && /^[*_].*[*_]$/s.test(source.replace(/<[^<>]*>/g, "").trim());
}

function isPlainFence(lines: string[]): boolean {
  const fence = /^(`{3,}|~{3,})\w[\w+#.-]*(?: [\w=-]+)*$/.exec(lines[0] ?? "")?.[1];
  const code = lines.slice(1, -1);
  return (
    fence !== undefined &&
    lines.at(-1) === fence &&
    !code.some((line) => line.trimStart().startsWith(fence)) &&
    // Commands with a prompt are a fault only if every line is one.
    code.some((line) => /^ *[^\s$]/.test(line))
  );
}

function isPlainTable([header = "", delimiter = "", ...rows]: string[], isPlain: IsPlain): boolean {
  const cellsOf = (row: string): string[] => row.replace(/^\||(?<!\\)\|$/g, "").split(/(?<!\\)\|/);
  const isPlainRow = (row: string): boolean =>
    (row.startsWith("|") || opensNoBlock(row)) && !row.includes("\\\\|") && cellsOf(row).every(isPlain);
  const columns = cellsOf(delimiter);
  return (
    columns.length > 1 &&
    columns.length === cellsOf(header).length &&
    columns.every((column) => /^ *:?-+:? *$/.test(column)) &&
    !/^(?:- | |::)/.test(delimiter) &&
    [header, ...rows].every(isPlainRow)
  );
}

/** Bullets nest by two spaces. Numbers do not nest, and either count from 1 or are all 1. An item is one paragraph. */
function isPlainList(lines: string[], marks: Marks, isPlain: IsPlain): boolean {
  const items: { indent: number; marker: string; paragraph: string[] }[] = [];
  for (const [index, line] of lines.entries()) {
    const [, indent = "", marker, content = ""] = /^( *)(?:([-*+]|\d+\.) )?(.*)$/.exec(line) ?? [];
    const last = items.at(-1);
    const followsBlank = lines[index - 1] === "";
    if (marker && indent.length % 2 === 0 && indent.length <= (last?.indent ?? 0) + 2) {
      items.push({ indent: indent.length, marker, paragraph: [content] });
    } else if (last && !marker && !followsBlank && indent.length === last.indent + last.marker.length + 1) {
      last.paragraph.push(content);
    } else if (line !== "" || followsBlank) {
      return false;
    }
  }
  const bullet = items[0]?.marker ?? "";
  const step = items[1]?.marker === "1." ? 0 : 1;
  if (bullet.length === 1) {
    marks.push(["MD004", bullet]);
  }
  return items.every(({ indent, marker, paragraph }, index) => {
    const isInStep =
      bullet.length === 1 ? marker === bullet : indent === 0 && marker === `${1 + index * step}.`;
    return isInStep && isPlainParagraph(paragraph, isPlain);
  });
}
