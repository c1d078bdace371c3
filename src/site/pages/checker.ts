import { asset } from "../assets.js";
import { type Html, html } from "../render/html.js";
import type { Site, SiteFiles } from "../site.js";
import { renderPage } from "./layout.js";

export function addChecker(files: SiteFiles, site: Site): void {
  const title = `Check a document · ${site.draft.spec().title}`;
  files.set("check/index.html", () =>
    renderPage({ folder: "check/", title, body: checkerBody(site), script: "checker.js" }, site),
  );
  for (const name of ["checker.js", "check-worker.js", "LICENSES.txt"]) {
    files.set(`assets/${name}`, () => asset(name));
  }
}

function checkerBody({ current }: Site): Html {
  const sample = html`<button type="button" id="sample">Try a sample</button>`;
  return html`<h1>Check a document</h1>
<p>Paste an OpenRPC document, or drop its file here. The code of <code>openrpc-spec check</code> and
<code>diff</code> runs in your browser, and nothing is uploaded. References to other files are not followed.</p>
<noscript><p class="notice">The checker needs JavaScript. Without it, run <code>openrpc-spec check</code> on your own machine.</p></noscript>
<div class="tabs" role="tablist" aria-label="Task">
<button type="button" role="tab" id="check-tab" aria-controls="check" aria-selected="true">Check</button>
<button type="button" role="tab" id="compare-tab" aria-controls="compare" aria-selected="false">Compare</button>
</div>
<div class="checker" id="check" role="tabpanel" aria-labelledby="check-tab" data-specification="../${current.name}/">
${pane("document", "Document (JSON or YAML)", sample)}
<section aria-label="Findings">
<div class="toolbar"><span id="status" role="status">Findings appear here as you type.</span></div>
<ol id="findings"></ol>
<div id="other-files"></div>
</section>
</div>
<div class="checker" id="compare" role="tabpanel" aria-labelledby="compare-tab" hidden>
${pane("old", "Old document")}
${pane("new", "New document")}
<section aria-label="Changes">
<div class="toolbar">
<span id="verdict" role="status">Changes appear here once both documents are there.</span>
<label><input type="checkbox" id="strict"> Strict: the old one is a standard</label>
<button type="button" id="sample-pair">Try a sample</button>
</div>
<ol id="differences" tabindex="0" aria-label="List of changes"></ol>
</section>
</div>
<p class="hint"><kbd>Ctrl</kbd>+<kbd>Space</kbd> lists the fields that fit, <kbd>F8</kbd> goes to the next finding,
and <kbd>Tab</kbd> leaves the editor. It is CodeMirror (<a href="../assets/LICENSES.txt">licences</a>).</p>`;
}

/** The script adds the editor. */
function pane(id: string, label: string, buttons?: Html): Html {
  return html`<div class="pane" id="${id}">
<div class="toolbar">
<span id="${id}-label">${label}</span>
<button type="button" class="open">Open a file</button>
${buttons}
<input type="file" hidden>
</div>
</div>`;
}
