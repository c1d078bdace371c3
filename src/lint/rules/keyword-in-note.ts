import type { Token } from "markdown-it";
import { alertOf } from "../../spec/gfm/block-markers.js";
import { allProseOf } from "../../spec/html-prose.js";
import { findKeywords } from "../../spec/keywords.js";
import type { Section } from "../../spec/model.js";
import type { LintRule } from "../rule.js";

const label =
  /^(?:<[^<>]*>|[*_ ])*(?:(?:informative|non-normative) )?note(?: \d+)?(?:[*_]* ?[:.—–]|\*\*|__|$)/i;
const informativeTitle = /[([](?:informative|non-?normative)[)\]]$|^(?:informative|non-normative) notes?$/i;
const informativeOpening =
  /^This (?:section|appendix|annex) is (?:informative|non-?normative|not normative)\./;

export const keywordInNote: LintRule = {
  id: "keyword-in-note",
  group: "rfc2119",
  severity: "warning",
  description: "A note, or a section that is marked as informative, uses no keyword.",
  *check({ spec }) {
    const noteLines = linesOfNotes(spec.tokens);
    for (const section of spec.sections) {
      const whole = isInformative(section);
      for (const prose of allProseOf(section, spec)) {
        const isNote = noteLines.has(prose.line) || (prose.kind !== "cell" && opensNote(prose.text));
        const [keyword] = (whole || isNote) && prose.kind !== "heading" ? findKeywords(prose.masked) : [];
        if (keyword) {
          const place = isNote ? "a note" : "an informative section";
          const message = `"${keyword.phrase}" states a requirement, but readers take ${place} to demand nothing. Move the sentence out, or use plain words.`;
          yield { position: prose.positionAt(keyword.index), message };
        }
      }
    }
  },
};

function opensNote(text: string): boolean {
  return label.test(text.split("\n", 1)[0] ?? "");
}

/** The lines of each quote that is a note or a tip. A warning can well hold a requirement. */
function linesOfNotes(tokens: Token[]): Set<number> {
  const lines = new Set<number>();
  tokens.forEach((token, index) => {
    if (token.type !== "blockquote_open" || !token.map) {
      return;
    }
    const alert = alertOf(token);
    if (alert ? alert === "note" || alert === "tip" : opensNote(tokens[index + 2]?.content ?? "")) {
      for (let line = token.map[0] + 1; line <= token.map[1]; line += 1) {
        lines.add(line);
      }
    }
  });
  return lines;
}

function isInformative(section: Section | undefined): boolean {
  return (
    section !== undefined &&
    (informativeTitle.test(section.title) ||
      informativeOpening.test(section.prose[1]?.text ?? "") ||
      isInformative(section.parent))
  );
}
