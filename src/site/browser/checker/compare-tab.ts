import type { EditorView } from "@codemirror/view";
import type { DocumentDiff } from "../../../diff/diff.js";
import { type Group, groupChanges, tally, witnessOf } from "../../../diff/report/groups.js";
import { decodeText } from "../../../text/decode.js";
import type { CompareJob } from "../check-worker.js";
import { badge, byId, element, withCode } from "../element.js";
import { createEditor, setText } from "./editor.js";
import { Runner } from "./runner.js";
import { samplePair } from "./samples.js";

const mostShown = 500;
const mostPlaces = 8;

export class CompareTab {
  private readonly runner = new Runner<CompareJob, DocumentDiff>((reply) =>
    "refusal" in reply ? show(reply.refusal) : showChanges(reply.result),
  );
  private readonly before = this.createSide("old");
  private readonly after = this.createSide("new");
  private readonly strict = byId<HTMLInputElement>("strict");

  constructor() {
    this.strict.addEventListener("change", () => this.runner.afterPause(() => this.compare()));
    byId("sample-pair").addEventListener("click", () => {
      const isEmpty = this.before.state.doc.length + this.after.state.doc.length === 0;
      if (isEmpty || confirm("Replace both texts with the sample?")) {
        const [before, after] = samplePair();
        setText(this.before, before);
        setText(this.after, after);
      }
    });
  }

  private createSide(id: string): EditorView {
    return createEditor(id, {
      onEdit: () => this.runner.afterPause(() => this.compare()),
      onFile: (bytes) => {
        const { fault } = decodeText(bytes);
        if (fault) {
          this.runner.afterPause(() => show(`Line ${fault.line} of the ${id} document: ${fault.message}`));
        }
      },
      onRefusal: show,
    });
  }

  private compare(): void {
    const [before, after] = [this.before.state.doc.toString(), this.after.state.doc.toString()];
    if (before.trim() === "" || after.trim() === "") {
      show("Changes appear here once both documents are there.");
    } else {
      byId("verdict").textContent = "Comparing…";
      this.runner.run({ before, after, strict: this.strict.checked });
    }
  }
}

function show(status: string, items: HTMLElement[] = []): void {
  byId("verdict").textContent = status;
  byId("differences").replaceChildren(...items);
}

function showChanges(result: DocumentDiff): void {
  const groups = groupChanges(result.changes);
  const warnings = (result.warnings ?? []).map((warning) => element("li", {}, ...withCode(warning)));
  const cut = groups.length > mostShown ? ` The first ${mostShown} are shown.` : "";
  show(tally(groups, result) + cut, [...groups.slice(0, mostShown).map(renderGroup), ...warnings]);
}

function renderGroup({ change, occurrences }: Group): HTMLElement {
  const places = occurrences.map(({ method, at }) => (at === "method" ? method : `${method} ${at}`));
  const rest = places.length > mostPlaces ? ` and ${places.length - mostPlaces} more` : "";
  const witness = change.verdict === "safe" ? undefined : witnessOf(change);
  return element(
    "li",
    {},
    badge(change.verdict),
    " ",
    element("strong", {}, places.slice(0, mostPlaces).join(", ") + rest),
    element("p", {}, ...withCode(change.message), " ", element("small", {}, change.rule)),
    witness ? element("p", {}, `${witness.label}: `, element("code", {}, witness.text)) : "",
  );
}
