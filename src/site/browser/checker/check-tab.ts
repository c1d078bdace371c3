import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { countSeverity, type Finding, type Position } from "../../../report/finding.js";
import { plural } from "../../../text/amounts.js";
import type { CheckJob } from "../check-worker.js";
import { readCheckerLink } from "../checker-link.js";
import { badge, byId, element, withCode } from "../element.js";
import { createEditor, setText } from "./editor.js";
import { Runner } from "./runner.js";
import { faultySample } from "./samples.js";

const mostShown = 500;

/** With no extension, the name leaves it to the content whether this is JSON or YAML. */
const unnamed = { file: "document" };

export class CheckTab {
  private source: Omit<CheckJob, "content"> = unnamed;
  private readonly runner = new Runner<CheckJob, Finding[]>((reply) =>
    "refusal" in reply ? this.show(reply.refusal) : this.show(summarise(reply.result), reply.result),
  );
  private readonly editor = createEditor("document", {
    onEdit: () => this.runner.afterPause(() => this.checkEdit()),
    onFile: (bytes) => {
      this.setSource(unnamed);
      this.check(bytes);
    },
    onRefusal: (message) => this.show(message),
  });

  constructor() {
    byId("sample").addEventListener("click", () => {
      if (this.editor.state.doc.length === 0 || confirm("Replace your text with the sample?")) {
        this.load({ ...unnamed, content: faultySample() });
      }
    });
  }

  /** Takes the document that the page's address holds, if any. */
  followLink(): void {
    const linked = readCheckerLink(location.hash);
    if (linked) {
      this.load(linked);
    }
  }

  private load({ content, ...source }: CheckJob & { content: string }): void {
    this.setSource(source);
    setText(this.editor, content);
    this.check(content);
  }

  private setSource(source: Omit<CheckJob, "content">): void {
    this.source = source;
    const files = Object.entries(source.files ?? {}).map(([path, text]) =>
      element(
        "details",
        {},
        element("summary", {}, `It can refer to ${path}`),
        element("pre", { tabindex: "0" }, text),
      ),
    );
    byId("other-files").replaceChildren(...files);
  }

  private checkEdit(): void {
    const text = this.editor.state.doc.toString();
    if (text.trim() === "") {
      this.setSource(unnamed);
      this.show("Findings appear here as you type.");
    } else {
      this.check(text);
    }
  }

  private check(content: string | Uint8Array): void {
    byId("status").textContent = "Checking…";
    this.runner.run({ ...this.source, content });
  }

  private show(status: string, findings: Finding[] = []): void {
    const shown = findings.slice(0, mostShown);
    const { state } = this.editor;
    const inDocument = shown.filter(({ file }) => file === this.source.file);
    byId("status").textContent = status;
    byId("findings").replaceChildren(...shown.map((finding) => this.renderFinding(finding)));
    this.editor.dispatch(
      setDiagnostics(
        state,
        inDocument.map((finding) => toDiagnostic(finding, state.doc)),
      ),
    );
  }

  private renderFinding(finding: Finding): HTMLElement {
    const href = `${byId("check").dataset.specification}${finding.link ? new URL(finding.link).hash : ""}`;
    return element(
      "li",
      {},
      badge(finding.severity),
      this.jumpButton(`Line ${finding.line}`, finding),
      ...(finding.related ?? []).map((place) =>
        this.jumpButton(`${place.message}: line ${place.line}`, place),
      ),
      element("p", {}, ...withCode(finding.message)),
      // A new tab, so that the document in the editor is not lost.
      element("a", { href, target: "_blank" }, `Requirement: ${finding.rule}`),
    );
  }

  private jumpButton(label: string, place: Position & { file: string }): HTMLElement {
    if (place.file !== this.source.file) {
      return element("small", {}, ` ${label} of ${place.file}`);
    }
    const button = element("button", { type: "button" }, label);
    button.addEventListener("click", () => {
      const { from, to } = rangeAt(place, this.editor.state.doc);
      this.editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      this.editor.focus();
    });
    return button;
  }
}

function summarise(findings: Finding[]): string {
  if (findings.length === 0) {
    return "Valid. No problems found.";
  }
  const errors = countSeverity(findings, "error");
  const counts = `${plural(errors, "error")}, ${plural(countSeverity(findings, "warning"), "warning")}`;
  const cut = findings.length > mostShown ? ` The first ${mostShown} are shown.` : "";
  return `${errors > 0 ? "Not valid" : "Valid"}: ${counts}.${cut}`;
}

function toDiagnostic(finding: Finding, text: Text): Diagnostic {
  const { severity, message, rule } = finding;
  const renderMessage = (): Node => element("span", {}, ...withCode(message));
  return { ...rangeAt(finding, text), severity, message, source: rule, renderMessage };
}

/** A finding has only a start. It covers the string or word there, or else the rest of the line. */
function rangeAt({ line, column }: Position, text: Text): { from: number; to: number } {
  const { from: start, to: end } = text.line(Math.min(line, text.lines));
  const from = Math.min(start + column - 1, end);
  const rest = text.sliceString(from, Math.min(end, from + 200));
  const token = /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s{["'](?:(?!:\s|:$|\s#)[^,\]}])*)/.exec(rest)?.[0] ?? rest;
  return { from, to: from + token.trimEnd().length };
}
