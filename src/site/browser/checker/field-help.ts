import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { jsonLanguage } from "@codemirror/lang-json";
import { ensureSyntaxTree, language, type syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { element, withCode } from "../element.js";
import { type FieldHelp, fieldsAt, type Path, valuesAt } from "./meta-schema.js";

type SyntaxNode = ReturnType<typeof syntaxTree>["topNode"];

/** The names that the JSON and the YAML parser give to the same things. */
const keyNodes = ["PropertyName", "Key"];
const pairNodes = ["Property", "Pair"];
const arrayNodes = ["Array", "BlockSequence", "FlowSequence"];

/** How far past the cursor the text is parsed, to see which keys an object has already. */
const lookAhead = 20_000;
const parseMilliseconds = 500;

/** Completion of field names and listed values, and a description of the field under the pointer. */
export function fieldHelp(): Extension {
  return [autocompletion({ override: [complete], icons: false }), hoverTooltip(describeKey)];
}

function describeKey({ state }: EditorView, position: number, side: -1 | 1): Tooltip | null {
  const key = keyAround(nodeAt(state, position, side));
  const path = key ? pathTo(key, state) : [];
  const field = fieldsAt(path.slice(0, -1)).find(({ name }) => name === path.at(-1));
  return key && field
    ? { pos: key.from, end: key.to, above: true, create: () => ({ dom: renderHelp(field) }) }
    : null;
}

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const line = state.doc.lineAt(pos);
  const before = state.sliceDoc(Math.max(line.from, pos - 200), pos);
  const [, quote = "", word = ""] = /(?:^|[\s{[,:])(["']?)([\w$-]*)$/.exec(before) ?? [];
  const after = state.sliceDoc(pos, Math.min(line.to, pos + 200));
  const [, restOfWord = "", closingQuote = "", colon = ""] = /^([\w$-]*)(["']?)(\s*:)?/.exec(after) ?? [];
  if (!explicit && quote === "" && /^-?$/.test(word)) {
    return null;
  }
  const from = pos - word.length - quote.length;
  const to = pos + restOfWord.length + (closingQuote === quote ? quote.length : 0);
  const isJson = state.facet(language) === jsonLanguage;
  const isAfterKey = /:\s*$/.test(state.sliceDoc(Math.max(line.from, from - 200), from));
  // Half a key is no valid syntax, so the tree is read from a copy of the text in which it is whole.
  const pair = isJson ? '"_": 0,' : "_: 0";
  const mended = state.update({ changes: { from, to, insert: isAfterKey || colon ? '"_"' : pair } }).state;
  const node = nodeAt(mended, from + 1, -1);
  // A node that starts earlier is a string or a comment in which the cursor stands.
  if (node?.from !== from) {
    return null;
  }
  const key = keyAround(node);
  const write = (text: string): string => (isJson || quote ? JSON.stringify(text) : text);
  const options = key
    ? fieldOptions(key, mended).map((option) => ({
        ...option,
        text: write(option.label) + (colon ? "" : ": "),
      }))
    : valuesAt(pathTo(node, mended)).map((value) => ({
        label: String(value),
        text: typeof value === "string" ? write(value) : String(value),
      }));
  return { from: from + quote.length, options: options.map((option) => replacing(option, from, to)) };
}

/** The quotation marks are replaced along with the word, but play no part in matching it. */
function replacing({ text, ...option }: Completion & { text: string }, from: number, to: number): Completion {
  const apply = (view: EditorView): void =>
    view.dispatch({
      changes: { from, to, insert: text },
      selection: { anchor: from + text.length },
      userEvent: "input.complete",
    });
  return { ...option, apply };
}

function fieldOptions(key: SyntaxNode, state: EditorState): Completion[] {
  const pairs = pairNodes.flatMap((name) => key.parent?.parent?.getChildren(name) ?? []);
  const written = new Set(pairs.map((pair) => keyOf(pair, state)));
  return fieldsAt(pathTo(key, state).slice(0, -1))
    .filter(({ name }) => !written.has(name))
    .map((field) => ({
      label: field.name,
      detail: field.isRequired && field.name !== "$ref" ? "required" : undefined,
      boost: field.name.startsWith("$") ? -1 : Number(field.isRequired),
      info: () => renderHelp(field),
    }));
}

function renderHelp({ name, owner, type, isRequired, description }: FieldHelp): HTMLElement {
  return element(
    "div",
    { class: "field-help" },
    element("p", {}, element("strong", {}, name), ": ", element("code", {}, type)),
    element("p", {}, ...withCode(description)),
    element("small", {}, `${isRequired ? "Required" : "Optional"} in the ${owner}`),
  );
}

function nodeAt(state: EditorState, position: number, side: -1 | 1): SyntaxNode | undefined {
  const end = Math.min(state.doc.length, position + lookAhead);
  return ensureSyntaxTree(state, end, parseMilliseconds)?.resolveInner(position, side);
}

function keyAround(node: SyntaxNode | undefined): SyntaxNode | undefined {
  return [node, node?.parent].find((candidate) => keyNodes.includes(candidate?.name ?? "")) ?? undefined;
}

function pathTo(node: SyntaxNode, state: EditorState): Path {
  const path: Path = [];
  for (let parent = node.parent; parent; parent = parent.parent) {
    if (pairNodes.includes(parent.name)) {
      path.unshift(keyOf(parent, state));
    } else if (arrayNodes.includes(parent.name)) {
      path.unshift(null);
    }
  }
  return path;
}

function keyOf({ firstChild }: SyntaxNode, state: EditorState): string {
  return firstChild ? state.sliceDoc(firstChild.from, firstChild.to).replace(/^["']|["']$/g, "") : "";
}
