import { CheckTab } from "./checker/check-tab.js";
import { CompareTab } from "./checker/compare-tab.js";
import { byId } from "./element.js";

const tabs = [...document.querySelectorAll<HTMLElement>('[role="tab"]')];
const checkTab = new CheckTab();
new CompareTab();

function select(chosen: HTMLElement | undefined): void {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", String(tab === chosen));
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls") ?? "").hidden = tab !== chosen;
  }
}

function choose(tab: HTMLElement | undefined): void {
  select(tab);
  tab?.focus();
  history.replaceState(null, "", tab === tabs[0] ? location.pathname : "#compare");
}

function followAddress(): void {
  select(tabs[location.hash === "#compare" ? 1 : 0]);
  checkTab.followLink();
}

tabs.forEach((tab, index) => {
  tab.addEventListener("click", () => choose(tab));
  tab.addEventListener("keydown", ({ key }) => {
    if (key === "ArrowLeft" || key === "ArrowRight") {
      choose(tabs[(index + 1) % tabs.length]);
    }
  });
});
// Without this, a browser leaves the page to show a file that is dropped on it.
addEventListener(
  "dragover",
  (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
);
addEventListener("hashchange", followAddress);
followAddress();
