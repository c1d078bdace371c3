import { printParseErrorCode, visit } from "jsonc-parser";
import type { SyntaxFault } from "./source-file.js";

interface ParseError {
  code: ReturnType<typeof printParseErrorCode>;
  offset: number;
  length: number;
}

/** What people type or paste where JSON has something else, by the text that starts at the fault. */
const slips: [RegExp, string][] = [
  [/^(\/\/|\/\*|#)/, "JSON has no comments. Remove this one, or put its text in a `description`."],
  [
    /^[\u201c\u201d\u201e\u2018\u2019\u00ab\u00bb]/,
    'This is a smart quote, as word processors insert. JSON takes only straight quotes (").',
  ],
  [/^['`]/, 'JSON takes only double quotes (") around keys and strings.'],
  [/^(<{7}|={7}|>{7})/, "This is a merge conflict marker. Resolve the conflict."],
  [/^> \S+@/, "This is the banner of `npm run`. Run the script with `--silent`."],
  [/^version https:\/\/git-lfs/, "This is a Git LFS pointer, not the file. Run `git lfs pull`."],
  [/^</, "This seems to be HTML or XML, not JSON."],
  [/^(True|False|None|TRUE|FALSE|NULL|Null)\b/, "JSON spells its constants `true`, `false` and `null`."],
  [/^(NaN|-?Infinity|undefined)\b/, "JSON has no `NaN`, `Infinity` or `undefined`."],
];

const causes: Partial<Record<ParseError["code"], string>> = {
  InvalidNumberFormat: "This is not a JSON number.",
  UnexpectedEndOfNumber: "This is not a JSON number.",
  PropertyNameExpected: "A key in double quotes is expected here.",
  ValueExpected: "A value is expected here.",
  ColonExpected: "A colon is missing before this.",
  CommaExpected: "A comma is missing before this.",
  CloseBraceExpected: "A closing `}` is expected here.",
  CloseBracketExpected: "A closing `]` is expected here.",
  EndOfFileExpected: "The JSON value has ended, yet the file goes on. A bracket above can be one too many.",
  UnexpectedEndOfString: "This string has no closing quote on its line. Write a line break as `\\n`.",
  InvalidUnicode: "In this string, `\\u` is not followed by four hexadecimal digits.",
};

/** Names the first fault of a text that `JSON.parse` refused. */
export function explainJson(text: string): SyntaxFault {
  const error = firstError(text);
  if (error === undefined) {
    return { offset: 0, message: "The file is not valid JSON." };
  }
  return (
    cutShort(text, error) ??
    trailingComma(text, error) ??
    insideString(text, error) ?? { offset: error.offset, message: describe(text, error) }
  );
}

function firstError(text: string): ParseError | undefined {
  let first: ParseError | undefined;
  try {
    const onError = (code: number, offset: number, length: number): never => {
      first = { code: printParseErrorCode(code), offset, length };
      throw new SyntaxError("The parser would go on after an error; only the first is certain.");
    };
    visit(text, { onError }, { disallowComments: true });
  } catch {
    return first;
  }
  return undefined;
}

function cutShort(text: string, { offset }: ParseError): SyntaxFault | undefined {
  const end = text.trimEnd().length;
  const message = "The file ends before its last bracket is closed. It is cut short, or lacks a `}` or `]`.";
  return offset >= text.length ? { offset: end, message } : undefined;
}

function trailingComma(text: string, { offset }: ParseError): SyntaxFault | undefined {
  const before = text.slice(0, offset).trimEnd();
  if (before.endsWith(",") && /[\]}]/.test(text.charAt(offset))) {
    return { offset: before.length - 1, message: "JSON allows no trailing comma. Remove this one." };
  }
  return undefined;
}

function insideString(text: string, { code, offset, length }: ParseError): SyntaxFault | undefined {
  const token = text.slice(offset, offset + length);
  const at = (pattern: RegExp): number => offset + Math.max(0, token.search(pattern));
  if (code === "InvalidEscapeCharacter") {
    const badEscape = [...token.matchAll(/\\./g)].find(([pair]) => !/\\["\\/bfnrtu]/.test(pair));
    const message = "This backslash starts no JSON escape. Write a backslash itself as `\\\\`.";
    return { offset: offset + (badEscape?.index ?? 0), message };
  }
  if (code === "InvalidCharacter") {
    const message = "A string cannot hold a raw tab or control character. Write a tab as `\\t`.";
    return { offset: at(/[^ -\uffff]/), message };
  }
  if (code === "UnexpectedEndOfString" && /[\u201d\u201c]/.test(token)) {
    return {
      offset: at(/[\u201d\u201c][^\u201d\u201c]*$/),
      message: 'This smart quote does not close the string. Use ".',
    };
  }
  return undefined;
}

function describe(text: string, { code, offset }: ParseError): string {
  const rest = text.slice(offset, offset + 200);
  const slip = slips.find(([pattern]) => pattern.test(rest));
  if (slip) {
    return slip[1];
  }
  if (/^[\p{Z}\p{C}]/u.test(rest)) {
    const codePoint = rest.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    return `This is an invisible character (U+${codePoint}), such as a no-break space. Use a plain space.`;
  }
  if (/^[\w$-]+\s*:/.test(rest) && code === "InvalidSymbol") {
    return "JSON keys go in double quotes.";
  }
  if (/^\d/.test(rest) && text[offset - 1] === "0") {
    return "A JSON number has no leading zero.";
  }
  if (code === "CommaExpected" && /^[\]}]/.test(rest)) {
    const [open, wanted] = rest.startsWith("]") ? ["object", "}"] : ["array", "]"];
    return `An ${open} is still open here: a \`${wanted}\` is missing before this, or this bracket is one too many.`;
  }
  return causes[code] ?? "This is not a JSON value. Text goes in double quotes.";
}
