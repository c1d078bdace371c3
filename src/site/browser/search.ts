import { element, siteRoot } from "./element.js";
import { indexPage, labelOf, type SearchEntry, search } from "./search-index.js";

const hint = "Type a field, a section, its number or a few words. ↑ ↓ choose, Enter goes there, Esc closes.";

export function addSearch(): void {
  const button = element(
    "button",
    { type: "button", class: "search-button", "aria-label": "Search", "aria-keyshortcuts": "/" },
    element("span", {}, "Search"),
    element("kbd", { "aria-hidden": "true" }, "/"),
  );
  document.querySelector(".bar")?.append(button);
  let dialog: SearchDialog | undefined;
  const open = (): void => {
    dialog ??= new SearchDialog();
    dialog.open();
  };
  button.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const isTyping =
      event.target instanceof Element && event.target.matches("input, textarea, select, [contenteditable]");
    if (
      event.key === "/" &&
      !isTyping &&
      !document.querySelector("dialog[open]") &&
      !event.ctrlKey &&
      !event.metaKey
    ) {
      event.preventDefault();
      open();
    }
  });
}

class SearchDialog {
  private readonly input = element("input", {
    type: "text",
    role: "combobox",
    placeholder: "Search the specification",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-label": "Search the specification",
    "aria-controls": "site:results",
  });
  private readonly results = element("div", { role: "listbox", id: "site:results", "aria-label": "Results" });
  private readonly status = element("p", { role: "status" });
  private readonly dialog = element("dialog", { class: "search", "aria-label": "Search" });
  private entries: SearchEntry[] = indexPage(document, "");
  private selected = 0;

  constructor() {
    this.dialog.append(this.input, this.results, this.status);
    document.body.append(this.dialog);
    this.input.addEventListener("input", () => this.showResults());
    this.input.addEventListener("keydown", (event) => this.handleKey(event));
    this.dialog.addEventListener("click", ({ target }) => {
      if (target === this.dialog || this.results.contains(target as Node)) {
        this.dialog.close();
      }
    });
    if (!document.body.classList.contains("specification")) {
      // Opened from a file, a page cannot read another. Its own sections can still be searched.
      this.addSpecification().catch(() => {});
    }
  }

  open(): void {
    this.dialog.showModal();
    this.input.select();
    this.showResults();
  }

  private async addSpecification(): Promise<void> {
    const address = new URL("latest/", siteRoot()).href;
    const page = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
    this.entries = [...indexPage(page, address), ...this.entries];
    this.showResults();
  }

  private showResults(): void {
    const query = this.input.value.trim();
    const found = search(this.entries, query);
    this.results.replaceChildren(...found.map(renderOption));
    this.results.hidden = found.length === 0;
    this.input.setAttribute("aria-expanded", String(found.length > 0));
    this.status.textContent = query !== "" && found.length === 0 ? `Nothing matches “${query}”.` : hint;
    this.select(0);
  }

  private select(index: number): void {
    const options = [...this.results.children];
    this.selected = (index + options.length) % options.length;
    options.forEach((option, order) => {
      option.setAttribute("aria-selected", String(order === this.selected));
    });
    options[this.selected]?.scrollIntoView({ block: "nearest" });
    this.input.setAttribute("aria-activedescendant", options[this.selected]?.id ?? "");
  }

  private handleKey(event: KeyboardEvent): void {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      this.select(this.selected + (event.key === "ArrowDown" ? 1 : -1));
    } else if (event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      this.results.querySelector<HTMLElement>('[aria-selected="true"]')?.click();
    }
  }
}

function renderOption(entry: SearchEntry, index: number): HTMLElement {
  const { kind, context, text, href } = entry;
  const place = context === "" ? kind : `${kind} in ${context}`;
  return element(
    "a",
    { role: "option", id: `site:result-${index}`, href },
    element(kind === "Requirement" ? "span" : "strong", {}, labelOf(entry)),
    element("small", {}, kind === "Requirement" ? place : `${place} · ${text.slice(0, 120)}`),
  );
}
