import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { escapeHtml, html } from "./html.js";
import { claimId, linkTarget, type PageLinks, renderImage } from "./links.js";

const harmlessElements = new Set(
  `a abbr b bdi blockquote br caption cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6
  hr i ins kbd li mark ol p pre q s samp small span strong sub summary sup table tbody td tfoot th thead tr tt u ul
  var wbr`.split(/\s+/),
);
const harmlessAttributes = new Set(["align", "colspan", "dir", "lang", "open", "rowspan", "start", "title"]);

/** Their content is no prose, so it goes with them. */
const opaqueElements = new Set([
  "script",
  "style",
  "iframe",
  "noscript",
  "object",
  "svg",
  "template",
  "textarea",
]);

interface Tag {
  name: string;
  /** The name as it was written. */
  written: string;
  attributes: Map<string, string>;
}

/**
 * Writes raw HTML anew, from a list of what is harmless, so nothing that was written reaches the page as markup.
 * A fragment can open an element that a later one closes, which is why this reads tags and builds no tree.
 */
export function sanitize(fragment: string, links: PageLinks): string {
  let output = "";
  let skipUntil: string | undefined;
  readTags(fragment, {
    text: (text) => {
      output += skipUntil ? "" : escapeHtml(text);
    },
    open: (tag) => {
      skipUntil ??= opaqueElements.has(tag.name) ? tag.name : undefined;
      output += skipUntil ? "" : openingTag(tag, links);
    },
    close: (name) => {
      output += !skipUntil && harmlessElements.has(name) ? `</${name}>` : "";
      skipUntil = skipUntil === name ? undefined : skipUntil;
    },
  });
  return output;
}

function openingTag({ name, written, attributes }: Tag, links: PageLinks): string {
  if (name === "img") {
    return renderImage(attributes.get("src") ?? "", attributes.get("alt") ?? "", links).source;
  }
  const ids = [attributes.get("id"), name === "a" ? attributes.get("name") : undefined];
  const [id, secondId] = ids.flatMap((wanted) => claimId(wanted, links) ?? []);
  if (!harmlessElements.has(name)) {
    // A bare unknown tag is most often a placeholder, as in List<Item>. A link to a dropped one still lands.
    return html`${id && html`<span${id}></span>`}${attributes.size === 0 && `<${written}>`}`.source;
  }
  const kept = [...attributes].filter(([key]) => harmlessAttributes.has(key));
  const href = name === "a" ? attributes.get("href") : undefined;
  const target = href === undefined ? undefined : linkTarget(href, links);
  if (target !== undefined) {
    kept.push(["href", target]);
  }
  const tag = html`<${name}${id}${kept.map(([key, value]) => html` ${key}="${value}"`)}>`;
  return html`${secondId && html`<span${secondId}></span>`}${tag}`.source;
}

interface TagHandler {
  text(text: string): void;
  open(tag: Tag): void;
  close(name: string): void;
}

function readTags(fragment: string, handler: TagHandler): void {
  let tag: Tag = { name: "", written: "", attributes: new Map() };
  let attribute = { name: "", value: "" };
  const ignore = (): void => {};
  const callbacks: TokenizerCallbacks = {
    ontext: (start, end) => handler.text(fragment.slice(start, end)),
    ontextentity: (codePoint) => handler.text(String.fromCodePoint(codePoint)),
    onopentagname: (start, end) => {
      const written = fragment.slice(start, end);
      tag = { name: written.toLowerCase(), written, attributes: new Map() };
    },
    onattribname: (start, end) => {
      attribute = { name: fragment.slice(start, end).toLowerCase(), value: "" };
    },
    onattribdata: (start, end) => {
      attribute.value += fragment.slice(start, end);
    },
    onattribentity: (codePoint) => {
      attribute.value += String.fromCodePoint(codePoint);
    },
    onattribend: () => tag.attributes.set(attribute.name, attribute.value),
    onopentagend: () => handler.open(tag),
    onselfclosingtag: () => {
      handler.open(tag);
      if (!["br", "hr", "wbr"].includes(tag.name)) {
        handler.close(tag.name);
      }
    },
    onclosetag: (start, end) => handler.close(fragment.slice(start, end).toLowerCase()),
    oncomment: ignore,
    oncdata: ignore,
    ondeclaration: ignore,
    onprocessinginstruction: ignore,
    onend: ignore,
  };
  const tokenizer = new Tokenizer({ decodeEntities: true }, callbacks);
  tokenizer.write(fragment);
  tokenizer.end();
}
