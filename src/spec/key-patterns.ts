import { literalPattern } from "../format/constraint-patterns.js";
import { compilePattern } from "../json-schema/pattern/pattern.js";

/** Whether it compiles in the way that validators compile it. */
export function isPattern(pattern: string): boolean {
  return compilePattern(pattern)?.expression.unicode === true;
}

/** A text with which every match starts, as far as that is plain from how the pattern starts. */
export function leadingText(pattern: string): string {
  const written = pattern.includes("|")
    ? ""
    : /^\^((?:(?:[^\\^$.*+?()[\]{}]|\\\W)(?![*?{]))*)/u.exec(pattern)?.[1];
  return (written ?? "").replace(/\\(.)/g, "$1");
}

/** The text with which a string has to end, if that is all that the pattern asks. */
export function trailingText(pattern: string): string {
  const text = pattern.slice(0, -1).replace(/\\(.)/g, "$1");
  return `${literalPattern(text)}$` === pattern ? text : "";
}

/** The text with which a string has to start, if that is all that the pattern asks. */
export function prefixOf(pattern: string): string {
  const text = leadingText(pattern);
  return `^${literalPattern(text)}` === pattern.replace(/\\([/-])/g, "$1") ? text : "";
}
