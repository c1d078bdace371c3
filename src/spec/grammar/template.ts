import type { Token } from "./tokens.js";

/**
 * The notation in which wordings are written:
 *
 *     be [a] (multiple of|divisible by) {number}
 *
 * `(a|b)` is a choice and `[a|b]` an optional one. `<name>` stands for an entry of the table of synonyms.
 * `contain~` also matches "contains" and "containing". `#` is any number in digits. A symbol of the
 * notation itself is quoted: `'('`.
 * `{slot}` captures one phrase, `{slot?}` one or none, `{slot*}` several in a row, and `{slot+}` a series
 * such as "a, b or c". A slot cannot stand inside a choice.
 */
export type Element = { isOptional?: boolean } & (
  | { kind: "word"; word: string; inflects: boolean }
  | { kind: "synonym"; name: string }
  | { kind: "choice"; options: Element[][] }
  | { kind: "slot"; name: string; repeat: string }
);

export function parseTemplate(template: string): Element[] {
  const parts = template.match(/'[^' ]+'|[()[\]|]|[^\s()[\]|]+/g) ?? [];
  let at = 0;

  function options(): Element[][] {
    const found: Element[][] = [];
    let sequence: Element[] = [];
    for (let part = parts[at++]; part !== undefined && part !== ")" && part !== "]"; part = parts[at++]) {
      if (part === "|") {
        found.push(sequence);
        sequence = [];
      } else {
        sequence.push(element(part));
      }
    }
    found.push(sequence);
    return found;
  }

  function element(part: string): Element {
    switch (part[0]) {
      case "(":
        return { kind: "choice", options: options() };
      case "[":
        return { kind: "choice", options: options(), isOptional: true };
      case "<":
        return { kind: "synonym", name: part.slice(1, -1) };
      case "{": {
        const repeat = "?*+".includes(part.charAt(part.length - 2)) ? part.charAt(part.length - 2) : "";
        return {
          kind: "slot",
          name: part.slice(1, -1 - repeat.length),
          repeat,
          isOptional: repeat === "?" || repeat === "*",
        };
      }
      default: {
        const inflects = part.endsWith("~");
        const word = part.length > 2 && part[0] === "'" && part.endsWith("'") ? part.slice(1, -1) : part;
        return { kind: "word", word: inflects ? word.slice(0, -1) : word, inflects };
      }
    }
  }

  const all = options();
  return all.length === 1 && all[0] ? all[0] : [{ kind: "choice", options: all }];
}

export function fitsWord({ word, inflects }: Element & { kind: "word" }, token: Token): boolean {
  if (inflects) {
    return word.charCodeAt(0) === token.word.charCodeAt(0) && isFormOf(token.word, word);
  }
  return word === token.word || (word === "#" && token.kind === "number");
}

/** Whether a word is the base, its plural, or its form in -s or -ing. */
function isFormOf(word: string, base: string): boolean {
  const stem = base.slice(0, -1);
  if (!word.startsWith(stem)) {
    return false;
  }
  const last = base.slice(-1);
  const endings = [last, `${last}s`, `${last}es`, `${last}ing`, `${last}${last}ing`];
  return [...endings, { e: "ing", y: "ies" }[last]].includes(word.slice(stem.length));
}
