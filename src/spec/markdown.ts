import createMarkdownIt, { type MarkdownIt, type StateCore, type Token } from "markdown-it";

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
export function offsetOf(token: Token): number {
  return Number(token.meta?.offset ?? 0);
}

function createParser(): MarkdownIt {
  const parser = createMarkdownIt({ html: true, linkify: true });
  // These rules merge or split text tokens, which would lose their offsets.
  parser.inline.ruler2.disable("fragments_join");
  parser.core.ruler.disable("linkify");
  parser.core.ruler.at("text_join", treatEscapesAsText);
  // Most links are plain fragments, which have nothing to encode.
  const normalizeLink = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (url) => (/^#[\w-]*$/.test(url) ? url : normalizeLink(url));
  parser.inline.State = class extends parser.inline.State {
    override pushPending(): Token {
      const offset = this.src.lastIndexOf(this.pending, this.pos - this.pending.length);
      const token = super.pushPending();
      token.meta = { offset: Math.max(offset, 0) };
      return token;
    }

    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      // The parser has passed a link's opening bracket by the time that it makes the token.
      const bracket = type === "link_open" && this.src[this.pos - 1] === "[" ? 1 : 0;
      this.pos -= bracket;
      const token = super.push(type, tag, nesting);
      token.meta = { offset: this.pos };
      this.pos += bracket;
      return token;
    }
  };
  return parser;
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

/** Front matter is metadata for other tools. Its line breaks stay, so that line numbers hold. */
function blankFrontMatter(text: string): string {
  const frontMatter = /^---\r?\n[\w-]+:.*?\n---(?=\r?\n|$)/s;
  return text.replace(frontMatter, (block) => block.replace(/[^\r\n]/g, ""));
}
