/** A heading is current once it is this near the top of the window. */
const readingLine = 120;

/** Marks the section in view in the sidebar, and keeps that entry in sight. */
export function followScroll(): void {
  const sidebar = document.querySelector<HTMLElement>(".sidebar");
  if (!sidebar) {
    return;
  }
  const entries = [...sidebar.querySelectorAll<HTMLAnchorElement>("li > a")].flatMap((link) => {
    const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return heading ? [{ link, heading }] : [];
  });
  let current: HTMLAnchorElement | undefined;
  const update = (): void => {
    const reached = entries.findLast(
      ({ heading }) => heading.getBoundingClientRect().top <= readingLine,
    )?.link;
    if (reached !== current) {
      current?.removeAttribute("aria-current");
      reached?.setAttribute("aria-current", "location");
      current = reached;
      reveal(reached, sidebar);
    }
  };
  addEventListener("scroll", update, { passive: true });
  update();
  sidebar.addEventListener("toggle", () => reveal(current, sidebar));
  sidebar.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLAnchorElement && sidebar.matches(":popover-open")) {
      sidebar.hidePopover();
    }
  });
}

/** Scrolls the sidebar alone, where `scrollIntoView` could move the page too. */
function reveal(link: HTMLElement | undefined, sidebar: HTMLElement): void {
  const top = link?.offsetTop ?? 0;
  if (top < sidebar.scrollTop || top > sidebar.scrollTop + sidebar.clientHeight - readingLine / 2) {
    sidebar.scrollTop = top - sidebar.clientHeight / 2;
  }
}
