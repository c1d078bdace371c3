import { keywordLevels } from "../spec/keywords.js";
import type { Spec } from "../spec/model.js";
import { bullet } from "./blocks.js";
import { withPlainNumbers } from "./number-words.js";

/** The version that each of two texts gives itself, where both do. */
export interface OwnVersions {
  old: string;
  current: string;
}

const threeParts = /\d+\.\d+\.\d+/;
const crossReference =
  /(?<!\b(?:an?|each|any) )(?:\b(?:sub)?(?:[Ss]ections?|[Cc]hapters?|[Cc]lauses?|[Aa]ppendix|[Aa]nnex|[Tt]ables?|[Ff]igures?|[Ff]ootnotes?|[Nn]otes?|Examples?) |§+ ?)(?:\d+|[A-Z]\b)(?:\.\d+)*(?:(?:,| and| or| to) \d+(?:\.\d+)+)*/g;
/** `[^1]`, ¹, or a `[1]` that is neither an index, as in items[1], nor an array, as in "is [1]". */
const footnoteMark =
  /\[\^[^\]\s]+\]|(?<=\p{L}{3}|[.,;)])[⁰¹²³⁴-⁹]+|(?<=[\p{L}.,;] |[.,;])(?<!\b(?:be|is|as|to|or|and|return|send|array|value) )\[[1-9]\d{0,2}\]/gu;
/** The sections of a published standard are never renumbered, so another number there is another rule. */
const standard = "\\[*(?:RFC|ISO|IEEE|ECMA|BCP)";

/**
 * The words and punctuation of a passage, without what cannot change its meaning: spacing, quotation marks, the
 * numbers of sections and footnotes, the spelling of a number, and the choice among synonymous keywords.
 * A code span is one word, exactly as written.
 */
export function normalForm(text: string): string[] {
  // The odd pieces are code.
  const words = text
    .split(/`([^`]*)`/)
    .flatMap((piece, index) =>
      index % 2 === 1
        ? [{ word: piece, isCode: true }]
        : wordsOf(piece).map((word) => ({ word, isCode: false })),
    );
  return words.flatMap(({ word, isCode }, index) => {
    const [previous = bullet, next = bullet] = [words[index - 1]?.word, words[index + 1]?.word];
    if (isCode) {
      return word;
    }
    if (next === bullet && /^[.,;:]$/.test(word)) {
      return [];
    }
    return [bullet, "."].includes(previous) && /^\p{Lu}\p{Ll}*$/u.test(word) ? word.toLowerCase() : word;
  });
}

function wordsOf(prose: string): string[] {
  const plain = withPlainNumbers(withoutReferenceNumbers(prose))
    .replace(
      /\b(?:(?:is|are) (REQUIRED|RECOMMENDED) to|SHALL)\b/g,
      (_phrase, keyword = "SHALL") => keywordLevels[keyword] ?? "",
    )
    .replace(/["“”„«»]|(?<![\p{L}\p{N}])['‘’]|['‘’](?![\p{L}\p{N}])/gu, "")
    .replaceAll("’", "'")
    .replace(/[\u2010\u2011\u2212]/g, "-")
    .replace(/ - |--+|–/g, "—");
  return plain.match(/(?:(?<![\p{L}\p{N}])-(?=\d))?[\p{L}\p{N}_$]+(?:[.'-][\p{L}\p{N}_]+)*|\S/gu) ?? [];
}

function withoutReferenceNumbers(prose: string): string {
  const isOfStandard = (start: number, end: number): boolean =>
    new RegExp(`^,? (?:of|in) (?:the )?${standard}`).test(prose.slice(end, end + 20)) ||
    new RegExp(`${standard}[ -]?\\d+\\]*,? \\(?$`).test(prose.slice(Math.max(0, start - 20), start));
  return prose
    .replace(crossReference, (reference, start: number) =>
      isOfStandard(start, start + reference.length)
        ? reference
        : reference.replace(/^§+.*/, "section").replace(/ .*/, "").toLowerCase(),
    )
    .replace(footnoteMark, "");
}

/** Whether a word, or an address, differs in no more than the version of the text itself. */
export function isSameWord(
  old: string,
  current: string | undefined,
  versions: OwnVersions | undefined,
): boolean {
  if (old === current || !versions) {
    return old === current;
  }
  const lineOf = (version: string): string => version.replace(/\d+$/, "");
  const restamped = old.replace(new RegExp(threeParts, "g"), (version) => {
    if (version === versions.old) {
      return versions.current;
    }
    return lineOf(version) === lineOf(versions.old)
      ? version.replace(lineOf(version), lineOf(versions.current))
      : version;
  });
  return restamped === current;
}

export function ownVersionsOf(oldSpec: Spec, newSpec: Spec): OwnVersions | undefined {
  const [old, current] = [oldSpec, newSpec].map(ownVersionOf);
  return old && current ? { old, current } : undefined;
}

/** A text gives its version in or under its first headings, or else declares it in its example of the root. */
function ownVersionOf({ sections, examples, objects }: Spec): string | undefined {
  const opening = sections.slice(0, 3).flatMap(({ prose }) => prose.slice(0, 3));
  const stated = opening.find(
    ({ kind, text }) => (kind === "heading" || /^version\b/i.test(text)) && threeParts.test(text),
  );
  const example = examples.find(
    ({ illustrates }) => illustrates !== undefined && illustrates === objects[0]?.anchor,
  );
  return threeParts.exec(stated?.text ?? example?.text ?? "")?.[0];
}
