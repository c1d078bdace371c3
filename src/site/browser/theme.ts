import { element } from "./element.js";

export function addThemeButton(): void {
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
