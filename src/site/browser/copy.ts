import { element } from "./element.js";

const confirmationMilliseconds = 1500;

export function addCopyButtons(): void {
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
