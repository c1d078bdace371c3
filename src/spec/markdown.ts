import createMarkdownIt, { type MarkdownIt, type StateCore, type Token } from "markdown-it";
import { autolinks } from "./gfm/autolinks.js";
import { blockMarkers } from "./gfm/block-markers.js";
import { emojiCodes } from "./gfm/emoji.js";
import { footnotes } from "./gfm/footnotes.js";
import { blankFrontMatter } from "./gfm/front-matter.js";
import { singleTilde } from "./gfm/single-tilde.js";

/** markdown-it and its plugins overwrite `meta`, so the offset has a property of its own. */
type PlacedToken = Token & { offset?: number };

let shared: MarkdownIt | undefined;

/** The Markdown dialect of the project: GitHub's, with inline tokens that remember where they start. */
export function markdown(): MarkdownIt {
  shared ??= createParser();
  return shared;
}

export function tokenize(text: string): Token[] {
  return markdown().parse(blankFrontMatter(text), {});
}

/** Where an inline token starts in the content of its block. */
export function offsetOf(token: PlacedToken): number {
  return token.offset ?? 0;
}

export function placeAt(token: PlacedToken, offset: number): Token {
  token.offset = offset;
  return token;
}

function createParser(): MarkdownIt {
  const parser = createMarkdownIt({ html: true });
  parser.use(autolinks).use(blockMarkers).use(emojiCodes).use(footnotes).use(singleTilde);
  // These rules merge text tokens, which would lose their offsets.
  parser.inline.ruler2.disable("fragments_join");
  parser.core.ruler.at("text_join", treatEscapesAsText);
  parser.core.ruler.at("inline", parseInlineOnce);
  // Most links are plain fragments, which have nothing to encode.
  const normalizeLink = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (url) => (/^#[\w-]*$/.test(url) ? url : normalizeLink(url));
  parser.inline.State = class extends parser.inline.State {
    override pushPending(): Token {
      const offset = this.src.lastIndexOf(this.pending, this.pos - this.pending.length);
      return placeAt(super.pushPending(), Math.max(offset, 0));
    }

    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      // The parser has passed a link's opening bracket by the time that it makes the token.
      const bracket = type === "link_open" && this.src[this.pos - 1] === "[" ? 1 : 0;
      this.pos -= bracket;
      const token = placeAt(super.push(type, tag, nesting), this.pos);
      this.pos += bracket;
      return token;
    }
  };
  return parser;
}

/** By content, the inline tokens of the text that was parsed last. Nothing changes them after a parse. */
let lastInlines = new Map<string, Token[]>();

/** Table cells repeat, and a version of a text repeats nearly all of the one before. Equal runs share their tokens. */
function parseInlineOnce({ tokens, md, env }: StateCore): void {
  const inlines = new Map<string, Token[]>();
  for (const token of tokens.filter(({ type }) => type === "inline")) {
    const { content } = token;
    const children = token.children ?? [];
    // A reference or a footnote means what its own text defines, and a task's box is no part of the content.
    const isShared = children.length === 0 && !content.includes(env.references ? "[" : "[^");
    const known = isShared ? (inlines.get(content) ?? lastInlines.get(content)) : undefined;
    token.children = known ?? children;
    if (!known) {
      md.inline.parse(content, md, env, children);
    }
    if (isShared) {
      inlines.set(content, token.children);
    }
  }
  lastInlines = inlines;
}

function treatEscapesAsText(state: StateCore): void {
  const retype = (token: Token): void => {
    if (token.type === "text_special") {
      token.type = "text";
    }
    token.children?.forEach(retype);
  };
  state.tokens.forEach(retype);
}
