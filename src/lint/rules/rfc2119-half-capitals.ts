import type { Lines } from "../../text/lines.js";
import { isCapitals, type Misspelling, misspellings } from "../keywords/phrases.js";
import type { Edit, LintRule } from "../rule.js";

export const rfc2119HalfCapitals: LintRule = {
  id: "rfc2119-half-capitals",
  group: "rfc2119",
  severity: "error",
  description: "Both words of a keyword are in capitals, unlike `MUST not`.",
  fix: "Puts the other word in capitals.",
  *check(file) {
    for (const phrase of misspellings(file).filter(({ kind }) => kind === "half-capitals")) {
      const { written, position } = phrase;
      const message = `"${written}" is only half in capitals. Write "${written.toUpperCase()}" if this is a requirement, or else plain words such as "cannot" or "ought not to".`;
      yield { position, message, edit: capitalise(phrase, file.spec.lines) };
    }
  },
};

function capitalise({ words }: Misspelling, lines: Lines): Edit | undefined {
  const word = words.find(({ text }) => !isCapitals(text));
  // An entity or markup inside the word makes its source differ from its text.
  if (!word || !lines.lineText(word.position.line).startsWith(word.text, word.position.column - 1)) {
    return undefined;
  }
  return { ...word.position, length: word.text.length, text: word.text.toUpperCase() };
}
