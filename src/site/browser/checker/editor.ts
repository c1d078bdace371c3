import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { limits } from "../../../json/limits.js";
import { formatSize } from "../../../text/amounts.js";
import { decodeText } from "../../../text/decode.js";
import { byId } from "../element.js";
import { fieldHelp } from "./field-help.js";

export interface EditorEvents {
  onEdit(): void;
  /** Follows the edit that a file made. Its bytes can have a fault that the text no longer shows. */
  onFile?(bytes: Uint8Array): void;
  onRefusal(message: string): void;
}

/** Puts an editor in the pane with this id, and has the pane's button and a drop open a file in it. */
export function createEditor(id: string, events: EditorEvents): EditorView {
  const pane = byId(id);
  const view = new EditorView({
    parent: pane,
    extensions: [
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      placeholder('{ "openrpc": … }'),
      // Tab is left unbound, so that it moves on to the next control.
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      notationOfText(),
      colours(),
      fieldHelp(),
      EditorView.contentAttributes.of({ "aria-labelledby": `${id}-label`, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && events.onEdit()),
    ],
  });
  acceptFiles(pane, view, events);
  return view;
}

export function setText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: true,
  });
}

/** A text that opens with a bracket is JSON, and any other is YAML. */
function notationOfText(): Extension {
  const notation = new Compartment();
  const [jsonSupport, yamlSupport] = [json(), yaml()];
  const follow = EditorState.transactionExtender.of(({ newDoc, startState }) => {
    const wanted = /^\s*(?:[{[]|$)/.test(newDoc.sliceString(0, 1000)) ? jsonSupport : yamlSupport;
    return wanted === notation.get(startState) ? null : { effects: notation.reconfigure(wanted) };
  });
  return [notation.of(jsonSupport), follow];
}

function colours(): Extension {
  return syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, class: "hljs-attr" },
      { tag: [tags.string, tags.content], class: "hljs-string" },
      { tag: [tags.number, tags.bool, tags.null], class: "hljs-literal" },
      { tag: [tags.comment, tags.meta, tags.punctuation], class: "hljs-comment" },
    ]),
  );
}

function acceptFiles(pane: HTMLElement, view: EditorView, { onFile, onRefusal }: EditorEvents): void {
  const open = async (file: File): Promise<void> => {
    if (file.size > limits.bytes) {
      return onRefusal(`${file.name} is larger than ${formatSize(limits.bytes)}, which is the limit.`);
    }
    const buffer = await file.arrayBuffer().catch(() => onRefusal(`${file.name} cannot be read as a file.`));
    if (buffer) {
      const bytes = new Uint8Array(buffer);
      setText(view, decodeText(bytes).text);
      onFile?.(bytes);
    }
  };
  const picker = pane.querySelector("input") as HTMLInputElement;
  pane.querySelector(".open")?.addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    await Promise.all([...(picker.files ?? [])].map(open));
    // Choosing the same file again, after an edit, has to count as a change.
    picker.value = "";
  });
  pane.addEventListener("dragover", ({ dataTransfer }) =>
    pane.classList.toggle("dropping", dataTransfer?.types.includes("Files")),
  );
  pane.addEventListener("dragleave", () => pane.classList.remove("dropping"));
  const onDrop = (event: DragEvent): void => {
    pane.classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (file && pane.checkVisibility() && isMeantFor(pane, event)) {
      event.preventDefault();
      open(file);
    }
  };
  // Captured, since CodeMirror would insert the file at the pointer, and read it as UTF-8.
  addEventListener("drop", onDrop, { capture: true });
}

/** A file that is dropped beside the editors goes to the first one. */
function isMeantFor(pane: HTMLElement, { target }: DragEvent): boolean {
  const hit = target instanceof Element ? target.closest(".pane") : null;
  return pane === (hit ?? pane.parentElement?.querySelector(".pane"));
}
