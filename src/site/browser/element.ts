/** Makes an element. Children that are strings become text, never markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    made.setAttribute(key, value);
  }
  made.append(...children);
  return made;
}

/** The address of the site's root, which each page gives relative to itself. */
export function siteRoot(): URL {
  return new URL(document.documentElement.dataset.root ?? "./", location.href);
}

/** An element that the page is known to have. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Plain text in which backticks mark code. */
export function withCode(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

export function badge(label: string, kind = label): HTMLElement {
  return element("span", { class: `badge ${kind}` }, label);
}

/** A copy of an element with the text's own words alone: no link, no id, and none of the notes that the page adds. */
export function plainCopy(original: Element): Element {
  const copy = original.cloneNode(true) as Element;
  for (const note of copy.querySelectorAll(".permalink, .used-in, .badges, .enforcement, button")) {
    note.remove();
  }
  for (const link of copy.querySelectorAll("a, .sentence")) {
    link.replaceWith(...link.childNodes);
  }
  for (const named of copy.querySelectorAll("[id]")) {
    named.removeAttribute("id");
  }
  return copy;
}
