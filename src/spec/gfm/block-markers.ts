import type { MarkdownIt, StateCore, Token } from "markdown-it";

export type AlertKind = "note" | "tip" | "important" | "warning" | "caution";

const alertMarker = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n[ \t]*|$)/i;
const taskMarker = /^\[([ x])\][ \t]+(?=\S)/i;

/** Reads the markers that open an alert, `> [!NOTE]`, and an item of a task list, `- [x]`. */
export function blockMarkers(parser: MarkdownIt): void {
  parser.core.ruler.before("inline", "block_markers", (state) => {
    const emptied = new Set<Token>();
    state.tokens.forEach((token, index, tokens) => {
      if (tokens[index + 1]?.type !== "paragraph_open") {
        return;
      }
      // GitHub makes no alert of a quote inside another block.
      if (token.type === "blockquote_open" && token.level === 0) {
        readAlert(tokens.slice(index, index + 5), emptied);
      } else if (token.type === "list_item_open") {
        readTask(tokens[index + 2], state);
      }
    });
    if (emptied.size > 0) {
      state.tokens = state.tokens.filter((token) => !emptied.has(token));
    }
  });
}

/** The kind of alert that a `blockquote_open` token opens, if any. */
export function alertOf(token: Token): AlertKind | undefined {
  return token.meta?.alert as AlertKind | undefined;
}

function readAlert([quote, open, inline, close, next]: Token[], emptied: Set<Token>): void {
  const [marker, kind] = alertMarker.exec(inline?.content ?? "") ?? [];
  if (!quote || !open?.map || !inline || !close || !marker) {
    return;
  }
  if (marker !== inline.content) {
    inline.content = inline.content.slice(marker.length);
    open.map = [open.map[0] + 1, open.map[1]];
    inline.map = open.map;
  } else if (next?.type === "blockquote_close") {
    return;
  } else {
    emptied.add(open).add(inline).add(close);
  }
  quote.meta = { alert: kind?.toLowerCase() };
}

function readTask(inline: Token | undefined, state: StateCore): void {
  const [marker, tick] = taskMarker.exec(inline?.content ?? "") ?? [];
  if (inline && marker) {
    const checkbox = new state.Token("task_checkbox", "", 0);
    checkbox.info = tick === " " ? "" : "checked";
    inline.content = inline.content.slice(marker.length);
    inline.children = [checkbox];
  }
}
