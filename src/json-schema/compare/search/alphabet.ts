import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import { readerOf } from "../../pattern/automaton.js";
import { compilePattern } from "../../pattern/pattern.js";

export interface Alphabet {
  characters: string[];
  /** Every other character behaves as one of these does. */
  isComplete: boolean;
}

const readable = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_.,:/ ";

/** Where the runs of characters start that `\d`, `\w`, `\s` and `.` treat alike, and the planes. */
const builtInStarts = [
  ...[0x21, 0x3a, 0x5b, 0x5f, 0x60, 0x7b, 0xa0, 0xa1, 0xe9, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a],
  ...[0x202f, 0x2030, 0x205f, 0x2060, 0x3000, 0x3001, 0xe000, 0xfeff, 0xff00, 0x1f600, 0x10000],
  ...[0x0a, 0x09, 0x0b, 0x0d, 0x0e, 0],
];

/** One character from each set that the patterns and the excluded strings cannot tell apart. */
export function alphabetOf(sources: readonly string[], excluded: readonly string[]): Alphabet {
  const starts = new Set([...[...readable].map(codeOf), ...builtInStarts]);
  const named = new Set(excluded.flatMap((text) => [...text]));
  const readers = new Map<string, RegExp>();
  let isComplete = true;
  for (const character of named) {
    starts.add(codeOf(character)).add(codeOf(character) + 1);
  }
  for (const pattern of sources.flatMap((source) => compilePattern(source) ?? [])) {
    const { flags } = pattern.expression;
    const addReader = (element: AST.Element): void => {
      readers.set(`${flags}/${element.raw}`, readerOf(element, flags));
    };
    visitRegExpAST(pattern.tree, {
      onCharacterClassEnter: addReader,
      onCharacterSetEnter(set) {
        addReader(set);
        isComplete &&= set.kind !== "property";
      },
      onCharacterEnter({ value, parent }) {
        starts.add(value).add(value + 1);
        isComplete &&= !isSurrogate(value);
        if (parent.type === "Alternative" || parent.type === "Quantifier") {
          named.add(String.fromCodePoint(value));
        }
      },
    });
  }
  return { characters: distinct(starts, named, [...readers.values()]), isComplete };
}

function distinct(codes: Set<number>, named: Set<string>, readers: readonly RegExp[]): string[] {
  const byBehaviour = new Map<string, string>();
  for (const code of [...codes].filter((each) => each <= 0x10ffff && !isSurrogate(each))) {
    const character = String.fromCodePoint(code);
    const results = readers.map((reader) => Number(reader.test(character))).join("");
    // Without the Unicode flag, a character past the first plane is read as two.
    const behaviour = named.has(character) ? character : `${character.length} ${results}`;
    byBehaviour.set(behaviour, byBehaviour.get(behaviour) ?? character);
  }
  return [...byBehaviour.values()];
}

function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}
