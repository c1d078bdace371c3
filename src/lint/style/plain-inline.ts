/** The marks that a block uses where markdownlint wants one kind throughout, by the id of that rule. */
export type Marks = [rule: string, mark: string][];

const inlineTag = String.raw`<\/?(?:a|b|br|code|dfn|em|i|kbd|span|strong|sub|sup)(?: [a-z-]+="[^"<>\n]*")* ?\/?>`;

/** What binds tighter than brackets and emphasis: an escape, a code span, a tag, an autolink, a link's address. */
const atom = new RegExp(
  `\\\\[!-/:-@[-\`{-~]|(?<!\`)(\`+)(?!\`)(.+?)(?<!\`)\\1(?!\`)|${inlineTag}|<https?://[^\\s<>]+>|\\]\\((?!#\\))[^\\s()<>\\\\]+\\)`,
  "g",
);
/** Stands for `](address)`. Plain blocks have no tabs. */
const linkEnd = "\t";
const link = /\[([^[\]\n\t]+)\t/g;
const emphasis = /(?<![^\s!-)+-/:-@[-^{-~“—])(\*\*?|__?)(?!\s)[^*_]+(?<!\s)\1(?![^\s!-)+-/:-@[-^{-~”’—])/g;

/** A reversed link, a reference, a definition, a footnote, or a link text that says nothing. */
const doubtfulSource = /[)\]]!?\[|\]:|\[\^|\[[\W_]{0,9}(?:click[\W_]+)?(?:here|link|more)[\W_]*\]/i;
/** The start of a span that is not understood, or of a directive with a label or attributes. */
const doubtfulRest = /`|\]\(|<[^ \d=]|:[^\s:]*[[{]/;
const bareAddress = /:\/\/|www\.|@/i;

/** The patterns take time that grows with the square of a hostile text's length. */
const maxLength = 4000;

/**
 * Whether the content of a paragraph, heading or cell is so plain that no rule can find fault with it, except for
 * the marks that it adds to `marks`. Brackets that are no link could refer to a definition, if the text has any.
 */
export function isPlainInline(source: string, marks: Marks, allowsBrackets: boolean): boolean {
  if (!/[\\`<[\]*_$@:]|www\./i.test(source)) {
    return true;
  }
  if (source.length > maxLength || doubtfulSource.test(source) || /\[[\W_]{10}/.test(source)) {
    return false;
  }
  // Each span that is understood becomes a full stop, since its first and last characters are punctuation too.
  const withoutAtoms = source.replace(atom, (written, _ticks, code?: string) => {
    if (code !== undefined && code !== code.trim()) {
      return "`";
    }
    return written.startsWith("]") ? linkEnd : ".";
  });
  const mayHaveMath = withoutAtoms.includes("$") && source.indexOf("$") !== source.lastIndexOf("$");
  if (mayHaveMath || doubtfulRest.test(withoutAtoms)) {
    return false;
  }
  const rest = withoutAtoms.replace(link, (_link, label: string) =>
    label === label.trim() && hasPlainEmphasis(label, marks) ? "." : linkEnd,
  );
  const hasBrackets = /[[\]]/.test(rest);
  return (
    !rest.includes(linkEnd) &&
    !bareAddress.test(rest) &&
    (allowsBrackets || !hasBrackets) &&
    hasPlainEmphasis(rest, marks)
  );
}

function hasPlainEmphasis(text: string, marks: Marks): boolean {
  if (!text.includes("*") && !text.includes("_")) {
    return true;
  }
  const rest = text.replace(/(?<=[a-z\d])_+(?=[a-z\d])/gi, "x").replace(emphasis, (_span, mark: string) => {
    marks.push([mark.length === 1 ? "MD049" : "MD050", mark]);
    return ".";
  });
  return !/[*_]/.test(rest);
}

const paragraphStart = new RegExp(
  `^(?:[A-Za-z(["'$\\u00a1-\\uffff]|\\d+(?:[^\\d.)]|\\.\\d|$)|\`\`?[^\`]|[*_]{1,2}[^\\s*_]|${inlineTag} *\\S)`,
);

/** Whether a line can only be text, and opens no other block. */
export function opensNoBlock(line: string): boolean {
  return paragraphStart.test(line) && !line.startsWith("$$");
}
