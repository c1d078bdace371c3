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
export type Element =
  | { kind: "word"; word: string }
  | { kind: "synonym"; name: string; reference: string }
  | { kind: "choice"; options: Element[][]; isOptional?: true }
  | { kind: "slot"; name: string; repeat: string };

const lexeme = /'[^' ]+'|[()[\]|]|[^ ()[\]|]+/g;

export function parseTemplate(template: string): Element[] {
  const parts = template.match(lexeme) ?? [];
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
        return { kind: "synonym", name: part.slice(1, -1), reference: part };
      case "{": {
        const repeat = "?*+".includes(part.charAt(part.length - 2)) ? part.charAt(part.length - 2) : "";
        return {
          kind: "slot",
          name: part.slice(1, -1 - repeat.length),
          repeat,
        };
      }
      default:
        return { kind: "word", word: part };
    }
  }

  const all = options();
  return all.length === 1 && all[0] ? all[0] : [{ kind: "choice", options: all }];
}

/** The words, synonyms and slots with which a match can start. This is quicker than parsing the template. */
export function openingOf(template: string): string[] {
  const opening: string[] = [];
  /** For each open bracket: whether a match can start at it, and whether it can be left out. */
  const groups: { isAtStart: boolean; isOptional: boolean }[] = [];
  let isAtStart = true;
  const parts = template.match(lexeme) ?? [];
  for (let index = 0; index < parts.length; index += 1) {
    const next = parts[index] as string;
    if (next === "(" || next === "[") {
      groups.push({ isAtStart, isOptional: next === "[" });
    } else if (next === "|") {
      isAtStart = groups.at(-1)?.isAtStart ?? true;
    } else if (next === ")" || next === "]") {
      const group = groups.pop();
      isAtStart = group?.isOptional === true && group.isAtStart;
    } else if (isAtStart) {
      const repeat = next[0] === "{" ? next.charAt(next.length - 2) : "";
      isAtStart = repeat === "?" || repeat === "*";
      opening.push(isAtStart || repeat === "+" ? `${next.slice(0, -2)}}` : next);
    }
  }
  return opening;
}

/** The words of which this one can be a form: itself, a plural, or a verb in -s or -ing. */
export function basesOf(word: string): string[] {
  if (word.endsWith("ing")) {
    const stem = word.slice(0, -3);
    return [word, stem, `${stem}e`, stem.at(-1) === stem.at(-2) ? stem.slice(0, -1) : word];
  }
  if (word.endsWith("es")) {
    return [
      word,
      word.slice(0, -1),
      word.slice(0, -2),
      word.endsWith("ies") ? `${word.slice(0, -3)}y` : word,
    ];
  }
  return word.endsWith("s") ? [word, word.slice(0, -1)] : [word];
}
