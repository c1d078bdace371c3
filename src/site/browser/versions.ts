/** Links to other versions keep the fragment, and the switcher closes as a menu does. */
export function enhanceVersionLinks(): void {
  const keepFragment = (): void => {
    for (const link of document.querySelectorAll<HTMLAnchorElement>("a[data-keeps-fragment]")) {
      link.hash = location.hash;
    }
  };
  keepFragment();
  addEventListener("hashchange", keepFragment);

  const switcher = document.querySelector<HTMLDetailsElement>(".versions");
  addEventListener("click", ({ target }) => {
    if (switcher && !switcher.contains(target as Node)) {
      switcher.open = false;
    }
  });
  switcher?.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") {
      switcher.open = false;
      switcher.querySelector("summary")?.focus();
    }
  });
}
