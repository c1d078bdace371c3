import type { ReaderData } from "../reader-data.js";
import { showDefinitions } from "./definitions.js";
import { element } from "./element.js";
import { addEvidenceButtons } from "./evidence.js";
import { addSearch } from "./search.js";
import { followScroll } from "./sidebar.js";

const confirmationMilliseconds = 1500;

function addCopyButtons(): void {
  for (const code of document.querySelectorAll(".code code")) {
    const button = element("button", { type: "button", "aria-live": "polite" }, "Copy");
    button.addEventListener("click", async () => {
      button.textContent = await copy(code);
      setTimeout(() => button.replaceChildren("Copy"), confirmationMilliseconds);
    });
    code.closest(".code")?.append(button);
  }
}

async function copy(code: Element): Promise<string> {
  try {
    await navigator.clipboard.writeText(code.textContent ?? "");
    return "Copied";
  } catch {
    // A page that is not served securely has no clipboard.
    getSelection()?.selectAllChildren(code);
    return "Selected";
  }
}

function addThemeButton(): void {
  const label = "Switch between light and dark";
  const button = element("button", { type: "button", class: "theme", "aria-label": label, title: label });
  button.addEventListener("click", () => {
    const { dataset } = document.documentElement;
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const chosen = (dataset.theme || system) === "dark" ? "light" : "dark";
    // Choosing what the system has means following the system again.
    dataset.theme = chosen === system ? "" : chosen;
    try {
      localStorage.setItem("theme", dataset.theme);
    } catch {
      // With storage blocked, the choice holds for this page.
    }
  });
  document.querySelector(".bar")?.append(button);
}

/** Links to other versions keep the fragment, and the switcher closes as a menu does. */
function enhanceVersionLinks(): void {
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

/** The style sheet does the filtering. This says how many requirements are left. */
function countFiltered(): void {
  const status = document.querySelector('.filters [role="status"]');
  const rows = [...document.querySelectorAll(".index tbody tr")];
  const count = (): void =>
    status?.replaceChildren(`${rows.filter((row) => row.checkVisibility()).length} of ${rows.length} shown.`);
  document.querySelector(".filters")?.addEventListener("change", count);
  // A browser restores the boxes when the reader comes back to the page.
  addEventListener("pageshow", count);
}

const { terms, evidence }: ReaderData = JSON.parse(document.querySelector("main")?.dataset.reader ?? "{}");
if (terms) {
  showDefinitions(terms);
}
if (evidence) {
  addEvidenceButtons(evidence);
}
countFiltered();
addSearch();
addThemeButton();
addCopyButtons();
enhanceVersionLinks();
followScroll();
