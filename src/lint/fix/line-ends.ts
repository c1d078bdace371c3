import { diffArrays } from "diff";

const lineEnd = /\r\n?|\n/g;

/** Gives a text with LF line ends those of the original. In a mixed file, each line keeps its own. */
export function withLineEndsOf(original: string, text: string): string {
  const ends = original.match(lineEnd) ?? [];
  const [first = "\n"] = ends;
  if (ends.every((end) => end === first)) {
    return text.replaceAll("\n", first);
  }
  const newEnds = alignEnds(original.split(lineEnd), text.split("\n"), ends);
  let line = 0;
  return text.replaceAll("\n", () => newEnds[line++] ?? first);
}

/** A changed or added line takes the end of the old line in whose place it stands. */
function alignEnds(before: string[], after: string[], ends: string[]): (string | undefined)[] {
  let oldLine = 0;
  let changeStart = 0;
  return diffArrays(before, after).flatMap(({ added, removed, value }) => {
    const start = added ? changeStart : oldLine;
    oldLine += added ? 0 : value.length;
    changeStart = removed ? start : oldLine;
    return removed ? [] : value.map((_, index) => ends[start + index]);
  });
}
