import type { MarkdownIt } from "markdown-it";

const code = /:([a-z\d_+-]{1,50}):(?![a-z\d])/y;

let emojiByName: Record<string, string> | undefined;

/** Turns `:tada:` into a text token that holds the emoji, with the code as its `markup`. */
export function emojiCodes(parser: MarkdownIt): void {
  parser.inline.ruler.push("emoji", (state, silent) => {
    if (state.src[state.pos] !== ":") {
      return false;
    }
    const followsEmoji = state.pending === "" && state.tokens.at(-1)?.info === "emoji";
    code.lastIndex = state.pos;
    const [written = "", name = ""] = code.exec(state.src) ?? [];
    // In `12:100:` and `urn:x:`, the colons belong to the text.
    const isApart = followsEmoji || !/[a-z\d:]/i.test(state.src.charAt(state.pos - 1));
    const emoji = written && isApart && state.pos + written.length <= state.posMax && emojiNamed(name);
    if (!emoji) {
      return false;
    }
    if (!silent) {
      Object.assign(state.push("text", "", 0), { content: emoji, markup: written, info: "emoji" });
    }
    state.pos += written.length;
    return true;
  });
}

/** The table is large, and few texts have a code. */
function emojiNamed(name: string): string | undefined {
  const { createRequire } = process.getBuiltinModule("node:module");
  const table = emojiByName ?? createRequire(import.meta.url)("markdown-it-emoji/lib/data/full.mjs").default;
  emojiByName = table;
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
