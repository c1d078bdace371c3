import { isQuoted } from "../../spec/keywords.js";
import { prosePassages } from "../keywords/passages.js";
import type { LintRule } from "../rule.js";

/** What is written, and the keyword that is most likely meant. */
const lookalikes: [pattern: string, keyword: string][] = [
  ["(?:MUST|SHALL)(?:\\s+(?:NEVER|never)|[_-]?NOT|[Nn]['’]?[Tt])|SHAN['’]T|MAYN['’]T", "MUST NOT"],
  ["MAY(?:\\s+NEVER|[_-]NOT)|CAN\\s*NOT|CAN['’]T|NOT\\s+(?:ALLOWED|PERMITTED)", "MUST NOT"],
  ["(?<=\\b(?:is|are|be)\\s)(?:FORBIDDEN|PROHIBITED|DISALLOWED)", "MUST NOT"],
  ["SHOULD(?:\\s+(?:NEVER|never)|[_-]?NOT|[Nn]['’]?[Tt])|OUGHT\\s+NOT", "SHOULD NOT"],
  ["NOT[_-]RECOMMENDED|DISCOURAGED", "NOT RECOMMENDED"],
  ["NOT[\\s_-]+REQUIRED|NEED\\s+NOT", "OPTIONAL"],
  ["NOT[\\s_-]+OPTIONAL|MANDATORY", "REQUIRED"],
  ["OUGHT", "SHOULD"],
];

export const rfc2119Lookalike: LintRule = {
  id: "rfc2119-lookalike",
  group: "rfc2119",
  severity: "warning",
  description: "Capitals that look like a keyword are one, unlike `NOT REQUIRED`, `MUST NEVER` or `MUSTN'T`.",
  *check(file) {
    const any = new RegExp(
      `(?<![\\w-])(?:${lookalikes.map(([pattern]) => `(${pattern})`).join("|")})(?![\\w-])`,
      "g",
    );
    for (const { text, positionAt } of prosePassages(file)) {
      for (let match = any.exec(text); match; match = any.exec(text)) {
        const [written, ...groups] = match;
        const keyword = lookalikes[groups.findIndex(Boolean)]?.[1];
        if (!isQuoted(text, match.index, written.length)) {
          const message = `"${written.replace(/\s+/g, " ")}" is not an RFC 2119 keyword. Say it with "${keyword}" if this is a requirement, or else in lower case.`;
          yield { position: positionAt(match.index), message };
        }
      }
    }
  },
};
