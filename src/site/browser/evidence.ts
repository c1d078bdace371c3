import type { Suite } from "../../conformance/suite.js";
import type { Requirement } from "../../format/format.js";
import { labelEnforcement } from "../enforcement.js";
import type { EvidenceSource } from "../reader-data.js";
import { badge, element, siteRoot, withCode } from "./element.js";
import { renderExamples } from "./examples.js";

interface Evidence extends Pick<Suite, "documents" | "tools"> {
  requirements: Requirement[];
}

/** Gives each requirement a button that shows what enforces it, with a passing and a failing example. */
export function addEvidenceButtons(source: EvidenceSource): void {
  let dialog: EvidenceDialog | undefined;
  const buttonFor = (anchor: string): HTMLElement => {
    // Its label is drawn by the style sheet, so that copying the text does not copy it.
    const button = element("button", {
      type: "button",
      class: "evidence-button",
      "aria-label": `Evidence for ${anchor}`,
    });
    button.addEventListener("click", () => {
      dialog ??= new EvidenceDialog(source);
      dialog.open(anchor);
    });
    return button;
  };
  for (const anchor of source.anchors) {
    const block = document.getElementById(anchor)?.closest("h1, h2, h3, h4, h5, h6, p, li, dd, td, tr, div");
    if (block?.matches("h1, h2, h3, h4, h5, h6")) {
      block.after(element("p", { class: "used-in section-evidence" }, buttonFor(anchor)));
    } else {
      const end = block?.closest("tr")?.lastElementChild ?? block;
      end?.insertBefore(buttonFor(anchor), end.querySelector(":scope > :is(ul, ol)"));
    }
  }
  for (const cases of document.querySelectorAll<HTMLElement>("[data-evidence]")) {
    cases.after(buttonFor(cases.dataset.evidence ?? ""));
  }
}

class EvidenceDialog {
  private readonly title = element("h2", { id: "site:evidence" });
  private readonly content = element("div");
  private readonly dialog = element("dialog", { class: "evidence", "aria-labelledby": "site:evidence" });
  private evidence: Promise<Evidence> | undefined;

  constructor(private readonly source: EvidenceSource) {
    const close = element("button", { type: "button" }, "Close");
    this.dialog.append(
      element("div", {}, element("div", { class: "title" }, this.title, close), this.content),
    );
    this.dialog.addEventListener("click", ({ target }) => {
      if (target === this.dialog || target === close) {
        this.dialog.close();
      }
    });
    document.body.append(this.dialog);
  }

  async open(anchor: string): Promise<void> {
    this.title.textContent = `Evidence for #${anchor}`;
    this.content.replaceChildren(element("p", {}, "Loading…"));
    this.dialog.showModal();
    try {
      this.evidence ??= load(this.source);
      this.content.replaceChildren(...this.render(anchor, await this.evidence));
    } catch {
      this.evidence = undefined;
      const cause =
        "The evidence could not be loaded. It needs a connection, and a page that is served over HTTP.";
      this.content.replaceChildren(element("p", { role: "alert" }, cause));
    }
  }

  private render(anchor: string, { requirements, documents, tools }: Evidence): Node[] {
    const statements = requirements.filter((statement) => statement.anchor === anchor).map(renderStatement);
    const cases = [...documents, ...tools].filter(({ requirement }) => requirement === anchor);
    const examples =
      cases.length > 0
        ? renderExamples(cases, this.source.hasChecker)
        : element("p", {}, "This version has no conformance case for it.");
    return [element("ul", {}, ...statements), examples];
  }
}

async function load({ requirements, cases }: EvidenceSource): Promise<Evidence> {
  const fetchJson = async (path: string): Promise<object> => (await fetch(new URL(path, siteRoot()))).json();
  const parts = await Promise.all([fetchJson(requirements), cases ? fetchJson(cases) : {}]);
  return Object.assign({ requirements: [], documents: [], tools: [] }, ...parts);
}

function renderStatement(requirement: Requirement): HTMLElement {
  const { kind, label, detail } = labelEnforcement(requirement);
  // A release keeps the requirements.json that it committed, and an early one does not have this key.
  const enforcement = Object.hasOwn(requirement, "enforcement")
    ? [badge(label, kind), " ", ...withCode(detail)]
    : ["This release did not record what enforces it."];
  return element(
    "li",
    {},
    element("p", {}, ...withCode(requirement.text)),
    element("small", {}, ...enforcement),
  );
}
