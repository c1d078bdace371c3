import { findKeywords } from "../../spec/keywords.js";

/** Markup that is safe to put in a page as it is. */
export class Html {
  constructor(readonly source: string) {}
}

type Part = Html | string | number | false | undefined | readonly Part[];

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text)
    ? text.replace(/[&<>"]/g, (character) => entities[character] ?? character)
    : text;
}

/** A template in which every value is escaped unless it is `Html`. `false` and `undefined` give nothing. */
export function html(markup: TemplateStringsArray, ...parts: Part[]): Html {
  let source = "";
  for (let index = 0; index < markup.length; index += 1) {
    source += markup[index] + serialise(parts[index]);
  }
  return new Html(source);
}

/** Plain text in which backticks mark code. `renderPlain` escapes the rest. */
export function withCode(text: string, renderPlain: (text: string) => string = escapeHtml): Html {
  const parts = text.split(/`([^`]+)`/);
  const rendered = parts.map((part, index) =>
    index % 2 === 1 ? `<code>${escapeHtml(part)}</code>` : renderPlain(part),
  );
  return new Html(rendered.join(""));
}

export function fragmentLink(anchor: string): string {
  return `#${encodeURI(anchor)}`;
}

export function permalink(anchor: string): Html {
  return html`<a class="permalink" href="${fragmentLink(anchor)}" aria-label="Permalink to ${anchor}"></a>`;
}

export function joinHtml(parts: readonly Html[]): Html {
  return new Html(parts.map(({ source }) => source).join(", "));
}

/** Escapes a text, and marks its BCP 14 keywords. */
export function markKeywords(text: string): string {
  let output = "";
  let done = 0;
  for (const { index, phrase } of findKeywords(text)) {
    output += `${escapeHtml(text.slice(done, index))}<em class="rfc2119">${phrase}</em>`;
    done = index + phrase.length;
  }
  return output + escapeHtml(text.slice(done));
}

function serialise(part: Part): string {
  if (part === undefined || part === false) {
    return "";
  }
  if (part instanceof Html) {
    return part.source;
  }
  return typeof part === "object" ? part.map(serialise).join("") : escapeHtml(String(part));
}
