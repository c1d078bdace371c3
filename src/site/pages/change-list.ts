import { compareSpecs, type SpecChange, type SpecChanges, type WordRun } from "../../changes/changes.js";
import { markWords } from "../../changes/word-diff.js";
import { anchorIds } from "../../spec/anchors.js";
import type { Edition } from "../editions.js";
import { fragmentLink, type Html, html, withCode } from "../render/html.js";

/** What differs between an edition and the one before it. */
export class ChangeList {
  readonly comparison: SpecChanges;

  constructor(
    private readonly previous: Edition,
    private readonly edition: Edition,
  ) {
    this.comparison = compareSpecs(previous.spec(), edition.spec());
  }

  /** The address of an anchor in the newer text, or else in the older, from the site's root. */
  locate(anchor: string): string | undefined {
    const home = [this.edition, this.previous].find(({ spec }) => anchorIds(spec()).has(anchor));
    return home && `${home.name}/${fragmentLink(anchor)}`;
  }

  /** Undecided edits come first, since they are the ones that a reader has to judge. */
  items(root: string): Html[] {
    const { changes, undecided } = this.comparison;
    return [...undecided.map((edit) => ({ ...edit, bump: "undecided" })), ...changes].map((edit) => {
      const target = this.locate(edit.anchor);
      const link = target && html` <a href="${root}${target}">#${edit.anchor}</a>`;
      return html`<li><span class="badge ${edit.bump}">${edit.bump}</span> <span>${describe(edit)}${link}</span></li>`;
    });
  }
}

/** The marks in plain text that end a message become struck and underlined words. */
function describe({ message, words = [] }: Pick<SpecChange, "message" | "words">): Html {
  const marked = markWords(words);
  const endsInEdit = marked !== "" && message.endsWith(marked);
  return endsInEdit
    ? html`${withCode(message.slice(0, -marked.length))}${words.map(markRun)}`
    : withCode(message);
}

function markRun({ kind, text }: WordRun): Html {
  const tag = kind === "added" ? "ins" : "del";
  return kind === "same" ? html`${withCode(text)} ` : html`<${tag}>${withCode(text)}</${tag}> `;
}
