import type { Requirement } from "../format/format.js";

export interface EnforcementLabel {
  /** The class of its badge. */
  kind: "compiled" | "checked" | "unenforced";
  label: string;
  /** Plain text in which backticks mark code. */
  detail: string;
}

/** How the page, the preview and the reader's script all say what enforces a requirement. */
export function labelEnforcement(requirement: Requirement): EnforcementLabel {
  const { enforcement, level, effect = "", rules = [], reason = "" } = requirement;
  if (enforcement === "compiled") {
    // A schema can only refuse, and a SHOULD never does.
    const label = level.startsWith("SHOULD") ? "Compiled to a warning" : "Compiled to the schema";
    return { kind: "compiled", label, detail: effect };
  }
  if (enforcement === "checked") {
    return { kind: "checked", label: "Checked by a rule", detail: rules.map((id) => `\`${id}\``).join(", ") };
  }
  const label = enforcement === "uncheckable" ? "Not machine-checkable" : "Unenforced";
  return { kind: "unenforced", label, detail: reason };
}
