import { countEnforcement, describeEnforcement } from "../../spec/enforcement.js";
import type { Spec, SpecRequirement } from "../../spec/model.js";
import { labelEnforcement } from "../enforcement.js";
import type { Annotations } from "../render/annotations.js";
import { type Html, html, withCode } from "../render/html.js";

/** For the preview: underlines each requirement, and says after it what enforces it. */
export function annotateSentences({ requirements }: Spec, annotations: Annotations): void {
  for (const requirement of requirements) {
    if (requirement.source && !isMerePermission(requirement)) {
      const { prose, start, end } = requirement.source;
      const { kind, label, detail } = labelEnforcement(requirement);
      const became = detail !== "" && html`: ${withCode(detail)}`;
      const after = html` <span class="enforcement ${kind}"><b>${label}</b>${became}</span>`;
      annotations.wrap(prose, {
        start,
        end,
        open: `<span class="sentence ${kind}">`,
        close: "</span>",
        after,
      });
    }
  }
}

/** A MAY demands nothing, so nothing is missing when no program enforces it. */
function isMerePermission({ level, enforcement }: SpecRequirement): boolean {
  return level === "MAY" && enforcement === "unenforced";
}

export function sentenceLegend({ requirements }: Spec): Html {
  return html`<p class="notice legend">${describeEnforcement(countEnforcement(requirements))}
<label><input type="checkbox" id="site:marks" checked> Mark each sentence (only in the preview)</label></p>`;
}
