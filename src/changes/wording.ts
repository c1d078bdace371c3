import { fieldTableKind } from "../spec/fields.js";
import { findKeywords } from "../spec/keywords.js";
import type { Section, Spec, SpecField } from "../spec/model.js";
import { objectPhrases, readMark } from "../spec/phrases.js";
import type { Prose } from "../spec/prose.js";
import { sentencesOf } from "../spec/sentences.js";
import { squeeze } from "../text/squeeze.js";
import type { SpecChange } from "./change.js";
import { type Counterparts, nameField, ownersOf } from "./counterparts.js";
import { pairBy, unpaired } from "./pairing.js";

/** The edits that the changes in `told` leave out. Each is a patch. */
export function compareWording(texts: Counterparts, told: readonly SpecChange[]): SpecChange[] {
  const changes = [
    ...compareRows(texts, new Set(told.map(({ anchor }) => anchor))),
    ...compareSections(texts),
  ];
  if (changes.length + told.length === 0 && sourceOf(texts.old) !== sourceOf(texts.current)) {
    return [ofText("altered", "", "The layout, the order or the links of the text are edited.")];
  }
  return changes;
}

function ofText(action: SpecChange["action"], anchor: string, message: string): SpecChange {
  return { bump: "patch", action, subject: "text", anchor, message };
}

function compareRows({ fields }: Counterparts, toldAnchors: Set<string>): SpecChange[] {
  return [...fields].flatMap(([object, { pairs }]) =>
    pairs
      .filter(([old, current]) => !toldAnchors.has(current.anchor) && isReworded(old, current))
      .map(([, field]) =>
        ofText("altered", field.anchor, `The row for ${nameField(field, object)} is reworded.`),
      ),
  );
}

function isReworded(old: SpecField, current: SpecField): boolean {
  const [before, after] = [old.row.cells.slice(2), current.row.cells.slice(2)];
  return (
    old.anchor !== current.anchor ||
    (!sameSource(before, after) && explanationOf(before) !== explanationOf(after))
  );
}

/** Most of a text is untouched, and this shows it without splitting any sentence. */
function sameSource(before: Prose[], after: Prose[]): boolean {
  return (
    before.length === after.length &&
    before.every(({ text, masked }, index) => text === after[index]?.text && masked === after[index]?.masked)
  );
}

function isExplainedAnew(before: Section, after: Section): boolean {
  const isUntouched = sameSource(before.prose, after.prose) && codeIn(before) === codeIn(after);
  return !isUntouched && explanationIn(before) !== explanationIn(after);
}

function codeIn({ blocks }: Section): string {
  return blocks.map(({ content }) => content).join(" ");
}

function compareSections({ old, current, survivors }: Counterparts): SpecChange[] {
  // A new or removed object stands for its sections.
  const sectionsOf = (spec: Spec): Section[] => {
    const owners = ownersOf(spec);
    return spec.sections.filter((section) => {
      const owner = owners.get(section);
      return owner === undefined || survivors.has(owner);
    });
  };
  const objectNames = new Map(
    [...old.objects, ...current.objects].map((object) => [object.section, survivors.get(object)?.name]),
  );
  const byAnchor = pairBy(
    unpaired(sectionsOf(old), sectionsOf(current)),
    (section) => objectNames.get(section) ?? section.anchor,
  );
  const { pairs, added, removed } = pairBy(byAnchor, explanationIn);
  const isEdited = ([before, after]: [Section, Section]): boolean =>
    isExplainedAnew(before, after) || (before.title !== after.title && !objectNames.has(after));
  return [
    ...added.map((section) => ofText("added", section.anchor, `${nameSection(section)} is new.`)),
    ...removed.map((section) => ofText("removed", section.anchor, `${nameSection(section)} is removed.`)),
    ...pairs
      .filter(isEdited)
      .map(([, section]) => ofText("altered", section.anchor, `${nameSection(section)} is reworded.`)),
  ];
}

function nameSection({ depth, title }: Section): string {
  return depth === 0 ? "The text before the first heading" : `The section "${title}"`;
}

/** What a section says besides its heading, its field tables and its requirements. */
function explanationIn(section: Section): string {
  const { prose, tables } = section;
  const fieldRows = tables.filter(fieldTableKind).flatMap(({ header, rows }) => [header, ...rows]);
  const fieldCells = new Set<Prose>(fieldRows.flatMap(({ cells }) => cells));
  const runs = prose.filter((run) => run.kind !== "heading" && !fieldCells.has(run));
  return squeeze(`${explanationOf(runs)} ${codeIn(section)}`);
}

function explanationOf(runs: Prose[]): string {
  const sentences = runs
    .flatMap((run) => sentencesOf(run, readMark(run)?.end))
    .filter(({ text, masked }) => findKeywords(masked).length === 0 && !objectPhrases.open.test(text));
  return squeeze(sentences.map(({ text }) => text).join(" "));
}

function sourceOf({ lines }: Spec): string {
  return lines.text.replace(/\r\n?/g, "\n").trimEnd();
}
