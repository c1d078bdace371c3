import type { MarkdownIt, StateInline } from "markdown-it";
import { lastAtMost } from "../../text/last-at-most.js";

const start =
  /(?<![a-z])(?:https?|ftp):\/\/(?=[^\s!-/:-@[-`{-~])|(?<![^\s*_~(])www\.(?=[^\s!-/:-@[-`{-~])|(?<![\w.+/:-])[a-z\d][\w.+-]*@(?=[\w-]+\.\w)/gi;
const webAddress = /(?:[^\s<\]]|\](?![[(]))+/y;
const emailAddress = /[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.[\w-]*[a-z](?![a-z\d-])/iy;
const openers: Record<string, string> = { ")": "(", "]": "[" };

/**
 * Links bare web and email addresses where GitHub does. markdown-it's own rule for this splits tokens after the
 * parse, which loses their offsets, and takes longer to set up than a specification takes to parse.
 */
export function autolinks(parser: MarkdownIt): void {
  const [readText] = parser.inline.ruler.getRules("");
  let current: { state: StateInline; starts: number[] } | undefined;
  parser.inline.ruler.at("text", (state, silent) => {
    if (current?.state !== state) {
      current = { state, starts: addressStarts(state.src) };
    }
    const { starts } = current;
    const { pos, posMax } = state;
    const mayLink = starts.length > 0 && !silent && state.linkLevel <= 0;
    const last = mayLink ? lastAtMost(starts, pos, Number) : starts.length;
    if (starts[last] === pos && readAddress(state)) {
      return true;
    }
    // Plain text has to stop where the next address starts.
    state.posMax = Math.min(posMax, starts[last + 1] ?? posMax);
    const isText = readText?.(state, silent) ?? false;
    state.posMax = posMax;
    return isText;
  });
}

function addressStarts(source: string): number[] {
  return /:\/\/|www\.|@/i.test(source) ? Array.from(source.matchAll(start), ({ index }) => index) : [];
}

function readAddress(state: StateInline): boolean {
  const opening = /^(?:\w+:\/\/|www\.)/i.exec(state.src.slice(state.pos, state.pos + 8))?.[0];
  const pattern = opening ? webAddress : emailAddress;
  pattern.lastIndex = state.pos;
  const written = withoutTrailingPunctuation(pattern.exec(state.src)?.[0] ?? "");
  if (written === "") {
    return false;
  }
  const impliedScheme = opening ? "http://" : "mailto:";
  const href = opening?.endsWith("/") ? written : impliedScheme + written;
  const open = state.push("link_open", "a", 1);
  open.attrs = [["href", state.md.normalizeLink(href)]];
  state.push("text", "", 0).content = written;
  state.pos += written.length;
  for (const token of [open, state.push("link_close", "a", -1)]) {
    token.markup = "linkify";
    token.info = "auto";
  }
  return true;
}

/** What ends the sentence, or closes a bracket around the address, is no part of it. */
function withoutTrailingPunctuation(address: string): string {
  const count = (character: string): number => address.split(character).length - 1;
  const unopened = new Map(
    Object.entries(openers).map(([close, open]) => [close, count(close) - count(open)]),
  );
  let end = address.length;
  for (; end > 0; end -= 1) {
    const last = address.charAt(end - 1);
    const surplus = unopened.get(last) ?? 0;
    if (surplus > 0) {
      unopened.set(last, surplus - 1);
    } else if (!"?!.,:;*_~'\"”’>".includes(last)) {
      break;
    }
  }
  return address.slice(0, end);
}
