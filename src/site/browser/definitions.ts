import { element, plainCopy } from "./element.js";

const tooltipId = "site:definition";
/** Long enough to pass over a link without opening it, and to move from a link onto its definition. */
const hoverMilliseconds = 200;
const gap = 6;

/** Shows a term's definition beside a link to it, on hover or focus. Escape closes it. */
export function showDefinitions(anchors: readonly string[]): void {
  const terms = new Set(anchors.map((anchor) => `#${encodeURI(anchor)}`));
  const tooltip = element("div", { id: tooltipId, class: "definition", role: "tooltip", hidden: "" });
  let shownFor: HTMLAnchorElement | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const termLink = (target: EventTarget | null): HTMLAnchorElement | undefined => {
    const link =
      target instanceof Element ? target.closest("main a:not(.permalink, nav *, .used-in *)") : null;
    return link instanceof HTMLAnchorElement &&
      link.getAttribute("href")?.startsWith("#") &&
      terms.has(link.hash)
      ? link
      : undefined;
  };
  const show = (link?: HTMLAnchorElement): void => {
    clearTimeout(timer);
    shownFor?.removeAttribute("aria-describedby");
    shownFor = link;
    const content = link ? definitionAt(decodeURI(link.hash.slice(1))) : [];
    tooltip.replaceChildren(...content);
    tooltip.hidden = content.length === 0;
    if (link && content.length > 0) {
      link.setAttribute("aria-describedby", tooltipId);
      place(tooltip, link);
    }
  };

  document.querySelector("main")?.append(tooltip);
  addEventListener("focusin", ({ target }) => show(termLink(target)));
  addEventListener("focusout", () => tooltip.matches(":hover") || show());
  addEventListener("keydown", ({ key }) => key === "Escape" && show());
  addEventListener("click", ({ target }) => tooltip.contains(target as Node) || show());
  addEventListener("mouseover", ({ target }) => {
    clearTimeout(timer);
    const link = termLink(target);
    const staysOpen = tooltip.contains(target as Node) || (!link && shownFor === document.activeElement);
    if (link !== shownFor && !staysOpen) {
      timer = setTimeout(show, hoverMilliseconds, link);
    }
  });
}

/** The definition is read from the page itself: a heading with its first paragraph, or the block that marks a term. */
function definitionAt(anchor: string): Node[] {
  const target = document.getElementById(anchor);
  const block = target?.closest("h1, h2, h3, h4, h5, h6, p, li, dt, dd, tr");
  if (!block) {
    return [];
  }
  const isName = block.matches("h1, h2, h3, h4, h5, h6, dt");
  if (!isName) {
    const parts = block.matches("tr") ? [...block.children] : [block];
    return parts.map((part) => element("p", {}, ...plainCopy(part).childNodes));
  }
  const meaning = firstParagraphAfter(block);
  const name = element("strong", {}, plainCopy(block).textContent ?? "");
  return meaning ? [name, element("p", {}, ...plainCopy(meaning).childNodes)] : [name];
}

function firstParagraphAfter(name: Element): Element | undefined {
  for (let next = name.nextElementSibling; next; next = next.nextElementSibling) {
    if (next.matches("h1, h2, h3, h4, h5, h6")) {
      return undefined;
    }
    if (next.matches(":is(p, dd, blockquote):not(.used-in, .edition)") && next.textContent?.trim()) {
      return next;
    }
  }
  return undefined;
}

/** Under the link if there is room, else over it, and never past the window's side. */
function place(tooltip: HTMLElement, link: HTMLElement): void {
  tooltip.style.left = "0";
  const { left, top, bottom } = link.getBoundingClientRect();
  const { width, height } = tooltip.getBoundingClientRect();
  const isAbove = bottom + gap + height > innerHeight && top > innerHeight / 2;
  const furthest = document.documentElement.clientWidth - width - gap;
  tooltip.style.left = `${scrollX + Math.max(gap, Math.min(left, furthest))}px`;
  tooltip.style.top = `${scrollY + (isAbove ? top - gap - height : bottom + gap)}px`;
}
