import type { HLJSApi } from "highlight.js";
import type { Token } from "markdown-it";
import type { Outline } from "../../spec/model.js";
import { escapeHtml, Html, html } from "./html.js";
import { colourJson } from "./json-colours.js";

/** Some grammars take quadratic time on a very long line, and nobody reads that much colour. */
const longestHighlighted = 50_000;
const jsonLanguages = ["json", "jsonc", "json5"];

/** GitHub draws these. Here the source is shown, and says what it is. */
const drawnLanguages = new Map([
  ["math", "A formula, in TeX notation"],
  ["mermaid", "A diagram, in Mermaid notation"],
]);

let highlighter: HLJSApi | undefined;

/** Successive versions of a text repeat most of their examples. */
const highlighted = new Map<string, string>();
const mostRemembered = 2000;

/** Loads highlight.js if the text has code that needs it. Until then, only JSON is coloured. */
export async function prepareHighlighting({ sections }: Outline): Promise<void> {
  const needsGrammar = (block: Token): boolean => !["", "text", ...jsonLanguages].includes(languageOf(block));
  if (highlighter === undefined && sections.some(({ blocks }) => blocks.some(needsGrammar))) {
    highlighter = (await import("./grammars.js")).createHighlighter();
  }
}

export function languageOf({ info }: Token): string {
  return info.trim().split(/\s/)[0]?.toLowerCase() ?? "";
}

export function renderCode(code: string, language: string): Html {
  const named = language !== "" && html` class="language-${language}"`;
  const block = html`<div class="code"><pre tabindex="0"><code${named}>${new Html(highlight(code, language))}</code></pre></div>\n`;
  const caption = drawnLanguages.get(language);
  return caption
    ? html`<figure class="source">${block}<figcaption>${caption}</figcaption></figure>\n`
    : block;
}

function highlight(code: string, language: string): string {
  const key = `${language}\n${code}`;
  const markup =
    highlighted.get(key) ?? (code.length > longestHighlighted ? undefined : colour(code, language));
  if (markup !== undefined && highlighted.size < mostRemembered) {
    highlighted.set(key, markup);
  }
  return markup ?? escapeHtml(code);
}

function colour(code: string, language: string): string | undefined {
  if (jsonLanguages.includes(language)) {
    return colourJson(code)
      .map(({ text, colour }) =>
        colour ? `<span class="${colour}">${escapeHtml(text)}</span>` : escapeHtml(text),
      )
      .join("");
  }
  return highlighter?.getLanguage(language) && highlighter.highlight(code, { language }).value;
}
