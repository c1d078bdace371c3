import type { Token } from "markdown-it";
import { anchorIds, anchorsIn } from "../../spec/anchors.js";
import { fieldTableKind } from "../../spec/columns.js";
import { alertOf } from "../../spec/gfm/block-markers.js";
import { type Footnote, splitFootnotes } from "../../spec/gfm/footnotes.js";
import { findKeywords } from "../../spec/keywords.js";
import type { Outline } from "../../spec/model.js";
import type { Prose } from "../../spec/prose.js";
import type { Annotations } from "./annotations.js";
import { languageOf, renderCode } from "./code.js";
import type { Contents } from "./contents.js";
import { Html, html, permalink } from "./html.js";
import { footnoteId, hasMarker, renderInline } from "./inline.js";
import { claimId, type PageLinks } from "./links.js";
import { sanitize } from "./sanitize.js";

export interface BodyOptions {
  locate: PageLinks["locate"];
  contents: Contents;
  /** What stands for `<!-- version -->`: a line of its own, and the bare number within a sentence. */
  version?: { line: Html; number: string };
  annotations?: Annotations;
}

/** Renders the tokens of a Markdown text without changing them. */
export function renderBody(outline: Outline, options: BodyOptions): Html {
  return new BodyRenderer(outline, options).render();
}

class BodyRenderer {
  private readonly links: PageLinks;
  private readonly fieldTables = new Set<Token>();
  /** The anchor with which a row or a paragraph opens goes to the whole block, so that `:target` marks it. */
  private readonly openingAnchors = new Map<Token, string>();
  private readonly requirementAnchors = new Set<string>();

  constructor(
    private readonly outline: Outline,
    private readonly options: BodyOptions,
  ) {
    const anchors = anchorIds(outline);
    this.links = { anchors, usedIds: new Set(), locate: options.locate };
    for (const { prose, tables } of outline.sections) {
      const firstCells = new Set(tables.flatMap(({ rows }) => rows.map(({ cells }) => cells[0])));
      for (const run of prose.filter((run) => run.kind === "paragraph" || firstCells.has(run))) {
        this.noteOpeningAnchor(run);
      }
      for (const table of tables.filter(fieldTableKind)) {
        this.fieldTables.add(table.token);
      }
    }
  }

  render(): Html {
    const stale = staleContents(this.outline);
    const { body, notes } = splitFootnotes(this.outline.tokens.filter((token) => !stale.has(token)));
    const text = this.blocks(body);
    const items = notes.map((note) => this.footnote(note)).join("");
    return new Html(
      text + (items && `<section class="footnotes" aria-label="Footnotes"><ol>${items}</ol></section>\n`),
    );
  }

  private blocks(tokens: Token[]): string {
    return tokens.map((token, index) => this.block(token, index, tokens)).join("");
  }

  /** A note that nothing refers to is shown too, without a link back. */
  private footnote({ number, references, tokens }: Footnote): string {
    if (number === undefined) {
      return `<li>${this.blocks(tokens)}</li>`;
    }
    const backLinks = Array.from({ length: references }, (_, index) => {
      const label = `Back to reference ${index + 1} to footnote ${number}`;
      return ` <a href="#${footnoteId(number, index + 1)}" aria-label="${label}">↑</a>`;
    }).join("");
    const text = this.blocks(tokens).replace(/(?:<\/p>\n)?$/, (end) => backLinks + end);
    return `<li id="${footnoteId(number)}">${text}</li>`;
  }

  private noteOpeningAnchor(run: Prose): void {
    const anchor = anchorsIn(run)[0];
    if (anchor?.index !== 0 || run.text.trim() === "") {
      return;
    }
    this.openingAnchors.set(run.token, anchor.id);
    if (run.kind === "paragraph" && findKeywords(run.masked).length > 0) {
      this.requirementAnchors.add(anchor.id);
    }
  }

  private block(token: Token, index: number, tokens: Token[]): string {
    switch (token.type) {
      case "inline":
        return isFormula(tokens, index) ? renderCode(token.content, "math").source : this.inline(token);
      case "heading_open":
        return this.openHeading(token.tag, String(token.attrGet("id")));
      case "heading_close":
        return this.closeHeading(token.tag, String(tokens[index - 2]?.attrGet("id")));
      case "paragraph_open":
        return token.hidden || isFormula(tokens, index + 1) ? "" : this.openBlock("p", tokens[index + 1]);
      case "paragraph_close":
        return isFormula(tokens, index - 1) ? "" : plainTag(token);
      case "blockquote_open":
        return openQuote(token);
      case "list_item_open":
        return this.openBlock("li", tokens[index + 1]?.hidden ? tokens[index + 2] : undefined);
      case "tr_open":
        return this.openBlock("tr", tokens[index + 2]);
      case "table_open":
        return this.fieldTables.has(token)
          ? '<div class="table"><table class="fields">'
          : '<div class="table" tabindex="0"><table>';
      case "table_close":
        return "</table></div>\n";
      case "fence":
      case "code_block":
        return renderCode(token.content, languageOf(token)).source;
      case "html_block":
        return (
          this.marker(token) + sanitize(token.content, this.links, this.options.annotations?.writerFor(token))
        );
      default:
        return plainTag(token);
    }
  }

  private openBlock(tag: string, inline: Token | undefined): string {
    const anchor = inline && this.openingAnchors.get(inline);
    if (anchor === undefined) {
      return `<${tag}>`;
    }
    const isRequirement = this.requirementAnchors.has(anchor);
    return html`<${tag}${claimId(anchor, this.links)}${isRequirement && html` class="requirement"`}>`.source;
  }

  private inline(token: Token): string {
    const { annotations, version } = this.options;
    const anchor = this.openingAnchors.get(token);
    const text = renderInline(token, this.links, version?.number ?? "", annotations?.writerFor(token));
    return text + (anchor === undefined ? "" : permalink(anchor).source) + (annotations?.after(token) ?? "");
  }

  private openHeading(tag: string, anchor: string): string {
    return html`<${tag}${claimId(anchor, this.links)}>${this.options.contents.number(anchor)}`.source;
  }

  private closeHeading(tag: string, anchor: string): string {
    const notes = this.options.annotations?.underHeading(anchor) ?? "";
    return `${anchor === "" ? "" : permalink(anchor).source}</${tag}>\n${notes}`;
  }

  private marker(block: Token): string {
    const has = (name: string): boolean => hasMarker(block, name);
    const contents = has("toc") && this.options.contents.render(2);
    const navigation = contents && html`<nav class="toc" aria-label="Table of contents">${contents}</nav>`;
    return html`${has("version") && this.options.version?.line}${navigation}`.source;
  }
}

/** A paragraph between `$$` and `$$` is TeX, whose backslashes and asterisks are no Markdown. */
function isFormula(tokens: Token[], index: number): boolean {
  const content = tokens[index]?.content ?? "";
  const isDelimited = content.startsWith("$$") && content.indexOf("$$", 2) === content.length - 2;
  return isDelimited && tokens[index - 1]?.type === "paragraph_open";
}

function openQuote(token: Token): string {
  const kind = alertOf(token);
  const title = kind && kind.charAt(0).toUpperCase() + kind.slice(1);
  return kind ? `<blockquote class="alert ${kind}"><p class="alert-title">${title}</p>` : "<blockquote>";
}

/** Other tools write a table of contents between `<!-- toc -->` and `<!-- tocstop -->`. Ours replaces it. */
export function staleContents({ tokens }: Outline): Set<Token> {
  const find = (name: string): number =>
    tokens.findIndex((token) => token.type === "html_block" && token.level === 0 && hasMarker(token, name));
  const [start, stop] = [find("toc"), find("tocstop")];
  return new Set(start >= 0 && stop > start ? tokens.slice(start + 1, stop) : []);
}

function plainTag(token: Token): string {
  if (token.hidden) {
    return "";
  }
  if (token.nesting === -1) {
    return `</${token.tag}>\n`;
  }
  const attributes = token.attrs?.map(([name, value]) => html` ${name}="${value}"`.source).join("");
  return `<${token.tag}${attributes ?? ""}>`;
}
