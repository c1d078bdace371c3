import { limits } from "../../json/limits.js";
import { countSeverity, type Finding, type Position } from "../../report/finding.js";
import { formatSize } from "../../text/amounts.js";
import { decodeText } from "../../text/decode.js";
import { Lines } from "../../text/lines.js";
import { plural } from "../../text/plural.js";
import { CheckRunner } from "./check-runner.js";
import type { CheckReply } from "./check-worker.js";
import { element } from "./element.js";

const typingPauseMilliseconds = 250;
const mostShown = 500;

const sample = {
  openrpc: "1.4.0",
  info: { title: "Pet store", version: "1.0.0" },
  methods: [
    {
      name: "findPets",
      paramsStructure: "by-name",
      params: [
        { name: "limit", schema: { type: "integer" } },
        { name: "species", required: true, schema: { type: "string" } },
      ],
      result: { name: "pets", schema: { $ref: "#/components/schemas/Pet" } },
    },
  ],
  components: { schemas: { Pets: { type: "array" } } },
};

const editor = document.getElementById("document") as HTMLTextAreaElement;
const picker = document.getElementById("file") as HTMLInputElement;
const status = document.getElementById("status") as HTMLElement;
const list = document.getElementById("findings") as HTMLElement;
const specification = document.querySelector<HTMLElement>(".checker")?.dataset.specification ?? "";
const runner = new CheckRunner(showReply);
let typingTimer: ReturnType<typeof setTimeout> | undefined;

function checkContent(content: string | Uint8Array): void {
  status.textContent = "Checking…";
  // With no extension, the name leaves it to the content whether this is JSON or YAML.
  runner.run({ content, file: "document" });
}

function checkEditor(): void {
  if (editor.value.trim() === "") {
    runner.cancel();
    showMessage("Findings appear here as you type.");
  } else {
    checkContent(editor.value);
  }
}

async function openFile(file: File | undefined): Promise<void> {
  if (file && file.size > limits.bytes) {
    showMessage(`${file.name} is larger than ${formatSize(limits.bytes)}, which is the limit.`);
  } else if (file) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    editor.value = decodeText(bytes).text;
    checkContent(bytes);
  }
}

function showMessage(message: string): void {
  status.textContent = message;
  list.replaceChildren();
}

function showReply(reply: CheckReply): void {
  if ("refusal" in reply) {
    showMessage(reply.refusal);
    return;
  }
  status.textContent = summarise(reply.findings);
  list.replaceChildren(...reply.findings.slice(0, mostShown).map(renderFinding));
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

function renderFinding(finding: Finding): HTMLElement {
  const parts = finding.message.split("`");
  const message = parts.map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
  const href = specification + (finding.link ? new URL(finding.link).hash : "");
  return element(
    "li",
    {},
    element("span", { class: `badge ${finding.severity}` }, finding.severity),
    jumpButton(`Line ${finding.line}`, finding),
    ...(finding.related ?? []).map((place) => jumpButton(`${place.message}: line ${place.line}`, place)),
    element("p", {}, ...message),
    // A new tab, so that the document in the editor is not lost.
    element("a", { href, target: "_blank" }, `Requirement: ${finding.rule}`),
  );
}

function jumpButton(label: string, { line, column }: Position): HTMLElement {
  const button = element("button", { type: "button" }, label);
  button.addEventListener("click", () => {
    const lines = new Lines(editor.value);
    const start = lines.startOf(line);
    editor.setSelectionRange(start + column - 1, start + column - 1);
    editor.focus();
    editor.setSelectionRange(start + column - 1, start + lines.lineText(line).length);
    const lineHeight = Number.parseFloat(getComputedStyle(editor).lineHeight);
    editor.scrollTop = line * lineHeight - editor.clientHeight / 2;
  });
  return button;
}

editor.addEventListener("input", () => {
  clearTimeout(typingTimer);
  typingTimer = setTimeout(checkEditor, typingPauseMilliseconds);
});
document.getElementById("sample")?.addEventListener("click", () => {
  if (editor.value.trim() === "" || confirm("Replace your text with the sample?")) {
    editor.value = JSON.stringify(sample, null, 2);
    checkEditor();
  }
});
document.getElementById("open")?.addEventListener("click", () => picker.click());
picker.addEventListener("change", async () => {
  await openFile(picker.files?.[0]);
  // Choosing the same file again, after an edit, has to count as a change.
  picker.value = "";
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) {
    event.preventDefault();
    editor.classList.add("dropping");
  }
});
addEventListener("dragleave", () => editor.classList.remove("dropping"));
addEventListener("drop", (event) => {
  editor.classList.remove("dropping");
  if (event.dataTransfer?.files[0]) {
    event.preventDefault();
    openFile(event.dataTransfer.files[0]).catch(() => showMessage("That cannot be read as a file."));
  }
});
checkEditor();
