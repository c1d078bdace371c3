/** Markup that is safe to put in a page as it is. */
export class Html {
  constructor(readonly source: string) {}
}

type Part = Html | string | number | false | undefined | readonly Part[];

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => entities[character] ?? character);
}

/** A template in which every value is escaped unless it is `Html`. `false` and `undefined` give nothing. */
export function html(markup: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(markup.map((piece, index) => piece + serialise(parts[index])).join(""));
}

/** Plain text in which backticks mark code. */
export function withCode(text: string): Html {
  return new Html(escapeHtml(text).replace(/`([^`]+)`/g, "<code>$1</code>"));
}

export function fragmentLink(anchor: string): string {
  return `#${encodeURI(anchor)}`;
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
