import type { MarkdownIt, StateInline } from "markdown-it";

/** Not a character, so that one tilde never pairs with two. */
const marker = -1;

/** GitHub strikes out `~this~` as it does `~~this~~`. */
export function singleTilde(parser: MarkdownIt): void {
  parser.inline.ruler.before("strikethrough", "single_tilde", readTilde);
  parser.inline.ruler2.before("strikethrough", "single_tilde", (state) => {
    if (!state.src.includes("~")) {
      return;
    }
    for (const delimiters of [state.delimiters, ...state.tokens_meta.map((meta) => meta?.delimiters)]) {
      for (const opener of delimiters ?? []) {
        const closer = opener.marker === marker ? delimiters?.[opener.end] : undefined;
        if (closer) {
          Object.assign(state.tokens[opener.token] ?? {}, {
            type: "s_open",
            tag: "s",
            nesting: 1,
            content: "",
          });
          Object.assign(state.tokens[closer.token] ?? {}, {
            type: "s_close",
            tag: "s",
            nesting: -1,
            content: "",
          });
        }
      }
    }
  });
}

function readTilde(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (silent || src[pos] !== "~" || src[pos + 1] === "~") {
    return false;
  }
  const { can_open: open, can_close: close } = state.scanDelims(pos, true);
  state.push("text", "", 0).content = "~";
  state.delimiters.push({ marker, length: 0, token: state.tokens.length - 1, end: -1, open, close });
  state.pos += 1;
  return true;
}
