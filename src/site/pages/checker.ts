import { readAsset } from "../assets.js";
import { html } from "../render/html.js";
import type { Site, SiteFiles } from "../site.js";
import { renderPage } from "./layout.js";

export function addChecker(files: SiteFiles, site: Site): void {
  const body = html`<h1>Check a document</h1>
<p>Paste an OpenRPC document, or drop its file here. It is checked in your browser,
by the same code as <code>openrpc-spec check</code>, and nothing is uploaded.
References to other files are not followed.</p>
<noscript><p class="notice">The checker needs JavaScript. Without it, run <code>openrpc-spec check</code> on your own machine.</p></noscript>
<div class="checker" data-specification="../${site.current.name}/">
<div>
<div class="toolbar">
<label for="document">Document (JSON or YAML)</label>
<button type="button" id="open">Open a file</button>
<button type="button" id="sample">Try a sample</button>
<input type="file" id="file" hidden>
</div>
<textarea id="document" wrap="off" spellcheck="false" autocomplete="off" autocapitalize="off" placeholder="{ &quot;openrpc&quot;: … }"></textarea>
</div>
<section aria-label="Findings">
<div class="toolbar"><span id="status" role="status">Findings appear here as you type.</span></div>
<ol id="findings"></ol>
</section>
</div>`;
  const title = `Check a document · ${site.draft.spec().title}`;
  files.set("check/index.html", () =>
    renderPage({ folder: "check/", title, body, script: "checker.js" }, site),
  );
  for (const name of ["checker.js", "check-worker.js"]) {
    files.set(`assets/${name}`, () => readAsset(name));
  }
}
