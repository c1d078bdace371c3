import type { Token } from "markdown-it";
import { anchorIds, anchorsIn } from "../../spec/anchors.js";
import { fieldTableKind } from "../../spec/fields.js";
import { findKeywords } from "../../spec/keywords.js";
import type { Outline } from "../../spec/model.js";
import type { Prose } from "../../spec/prose.js";
import type { Contents } from "./contents.js";
import { highlight } from "./highlight.js";
import { fragmentLink, Html, html } from "./html.js";
import { hasMarker, renderInline } from "./inline.js";
import { claimId, type PageLinks } from "./links.js";
import { sanitize } from "./sanitize.js";

export interface BodyOptions {
  locate: PageLinks["locate"];
  contents: Contents;
  /** What stands for `<!-- version -->`: a line of its own, and the bare number within a sentence. */
  version?: { line: Html; number: string };
  /** What follows a heading, by the heading's anchor. */
  afterHeading?: ReadonlyMap<string, Html>;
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
    const tokens = withoutStaleContents(this.outline.tokens);
    return new Html(tokens.map((token, index) => this.block(token, index, tokens)).join(""));
  }

  private noteOpeningAnchor(run: Prose): void {
    const [anchor] = anchorsIn(run);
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
        return (
          renderInline(token, this.links, this.options.version?.number ?? "") + this.permalinkAfter(token)
        );
      case "heading_open":
        return this.openHeading(token.tag, String(token.attrGet("id")));
      case "heading_close":
        return this.closeHeading(token.tag, String(tokens[index - 2]?.attrGet("id")));
      case "paragraph_open":
        return token.hidden ? "" : this.openBlock("p", tokens[index + 1]);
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
        return renderCode(token.content, token.info.trim().split(/\s/)[0]?.toLowerCase() ?? "").source;
      case "html_block":
        return this.marker(token) + sanitize(token.content, this.links);
      default:
        return plainTag(token);
    }
  }

  private openBlock(tag: string, inline: Token | undefined): string {
    const anchor = inline && this.openingAnchors.get(inline);
    const isRequirement = anchor !== undefined && this.requirementAnchors.has(anchor);
    return html`<${tag}${claimId(anchor, this.links)}${isRequirement && html` class="requirement"`}>`.source;
  }

  private permalinkAfter(inline: Token): string {
    const anchor = this.openingAnchors.get(inline);
    return anchor === undefined ? "" : permalink(anchor).source;
  }

  private openHeading(tag: string, anchor: string): string {
    return html`<${tag}${claimId(anchor, this.links)}>${this.options.contents.number(anchor)}`.source;
  }

  private closeHeading(tag: string, anchor: string): string {
    return html`${anchor !== "" && permalink(anchor)}</${tag}>\n${this.options.afterHeading?.get(anchor)}`
      .source;
  }

  private marker(block: Token): string {
    const has = (name: string): boolean => hasMarker(block, name);
    const contents = has("toc") && this.options.contents.render(2);
    const navigation = contents && html`<nav class="toc" aria-label="Table of contents">${contents}</nav>`;
    return html`${has("version") && this.options.version?.line}${navigation}`.source;
  }
}

export function permalink(anchor: string): Html {
  return html`<a class="permalink" href="${fragmentLink(anchor)}" aria-label="Permalink to ${anchor}"></a>`;
}

/** Other tools write a table of contents between `<!-- toc -->` and `<!-- tocstop -->`. Ours replaces it. */
function withoutStaleContents(tokens: Token[]): Token[] {
  const find = (name: string): number =>
    tokens.findIndex((token) => token.type === "html_block" && token.level === 0 && hasMarker(token, name));
  const [start, stop] = [find("toc"), find("tocstop")];
  return start >= 0 && stop > start ? tokens.toSpliced(start + 1, stop - start - 1) : tokens;
}

export function renderCode(code: string, language: string): Html {
  const named = language !== "" && html` class="language-${language}"`;
  return html`<div class="code"><pre tabindex="0"><code${named}>${highlight(code, language)}</code></pre></div>\n`;
}

function plainTag(token: Token): string {
  if (token.hidden) {
    return "";
  }
  if (token.nesting === -1) {
    return `</${token.tag}>\n`;
  }
  const attributes = token.attrs?.map(([name, value]) => html` ${name}="${value}"`);
  return html`<${token.tag}${attributes}>`.source;
}
