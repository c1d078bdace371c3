/** An `Editorial:` or `Erratum:` footer of a commit message. */
export interface Footer {
  kind: "editorial" | "erratum";
  /** What follows the colon, and the lines onto which it can have been wrapped. */
  lines: string[];
}

export function readFooters(messageLines: readonly string[]): Footer[] {
  const footers: Footer[] = [];
  let open: Footer | undefined;
  for (const line of messageLines) {
    const [, kind, rest = ""] = /^(editorial|erratum):(.*)/i.exec(line) ?? [];
    if (kind) {
      open = { kind: kind.toLowerCase() as Footer["kind"], lines: [rest] };
      footers.push(open);
    } else if (line.trim() === "" || /^(?:[A-Z][\w-]*|BREAKING CHANGES?): /.test(line)) {
      open = undefined;
    } else {
      open?.lines.push(line);
    }
  }
  return footers;
}

/** Whether it is `Editorial: all`, which a reason can follow after a punctuation mark. */
export function namesAll({ kind, lines }: Footer): boolean {
  return (
    kind === "editorial" &&
    /^`?all`?\s*(?:$|[.,;:(–—]|- )/i.test(lines.find((line) => line.trim())?.trim() ?? "")
  );
}

/**
 * A footer lists anchors, and can go on with a reason, whose words name nothing. `known` are the anchors at
 * which something has changed.
 */
export function anchorsNamed({ lines }: Footer, known: ReadonlySet<string>): string[] {
  const anchors: string[] = [];
  let isListOpen = true;
  for (const line of lines) {
    const words = line.replaceAll("`", "").match(/[^\s,;]+[,;]?/g) ?? [];
    const listed = words.filter((word) => word !== "and");
    const end = listed.findIndex((word) => !known.has(anchorIn(word)) && !/#|\w-\w|,$/.test(word));
    // A line of prose below a finished list names nothing, whatever its first word is.
    if (isListOpen || end < 0 || /#|\w-\w/.test(listed[0] ?? "")) {
      anchors.push(...(end < 0 ? listed : listed.slice(0, end)).map(anchorIn));
    }
    if (end >= 0) {
      break;
    }
    isListOpen = /(?:^|[,;]|\sand)$/.test(line.trim());
  }
  return anchors;
}

function anchorIn(word: string): string {
  return word.replace(/^.*#|[.:,;]+$/g, "");
}
