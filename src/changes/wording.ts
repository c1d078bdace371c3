import { diffArrays } from "diff";
import type { Section, Spec } from "../spec/model.js";
import type { Prose } from "../spec/prose.js";
import type { SpecChange } from "./change.js";
import { type Counterparts, nameField, ownersOf } from "./counterparts.js";
import { Explanations } from "./explanations.js";
import { type Pairing, pairBy, unpaired } from "./pairing.js";
import type { Statement } from "./statements.js";
import { describeEdit } from "./word-diff.js";

type Sides = Record<"old" | "current", Explanations>;

/** A longer edit is a rewrite, which a message cannot usefully show. */
const mostWordsShown = 300;

/** The edits that the changes in `told` leave out. Each is a patch. */
export function compareWording(
  texts: Counterparts,
  { pairs, added, removed }: Pairing<Statement>,
  told: readonly { anchor: string }[],
): SpecChange[] {
  const sides = {
    old: new Explanations(texts.old, [...removed, ...pairs.map(([old]) => old)]),
    current: new Explanations(texts.current, [...added, ...pairs.map(([, current]) => current)]),
  };
  const changes = [
    ...compareRows(texts, sides, new Set(told.map(({ anchor }) => anchor))),
    ...compareSections(texts, sides),
  ];
  if (changes.length + told.length === 0 && sourceOf(texts.old) !== sourceOf(texts.current)) {
    return [ofText("altered", "", "The layout, the order or the links of the text are edited.")];
  }
  return changes;
}

function ofText(action: SpecChange["action"], anchor: string, message: string): SpecChange {
  return { bump: "patch", action, subject: "text", anchor, message };
}

/** Shows the sentences that differ, word by word. Undefined when none does. */
function reworded(anchor: string, name: string, before: string[], after: string[]): SpecChange | undefined {
  if (before.join(" ") === after.join(" ")) {
    return undefined;
  }
  const parts = diffArrays(before, after, { maxEditLength: mostWordsShown });
  const [old = "", current = ""] = (["removed", "added"] as const).map((side) =>
    parts
      ?.filter((part) => part[side])
      .flatMap(({ value }) => value)
      .join(" "),
  );
  const change = ofText("altered", anchor, `${name} is reworded.`);
  const isShort = parts && `${old} ${current}`.split(" ").length <= mostWordsShown;
  return isShort && old !== current
    ? { ...change, ...describeEdit(`${name} is reworded:`, old, current) }
    : change;
}

function compareRows({ fields }: Counterparts, sides: Sides, toldAnchors: Set<string>): SpecChange[] {
  return [...fields].flatMap(([object, { pairs }]) =>
    pairs.flatMap(([old, field]) => {
      const name = `The row for ${nameField(field, object)}`;
      const isUntouched = sameSource(old.row.cells, field.row.cells);
      const edit = isUntouched
        ? undefined
        : reworded(field.anchor, name, sides.old.ofRow(old), sides.current.ofRow(field));
      const hasOtherAnchor = old.anchor !== field.anchor && !toldAnchors.has(field.anchor);
      return edit ?? (hasOtherAnchor ? ofText("altered", field.anchor, `${name} has another anchor.`) : []);
    }),
  );
}

/** Most of a text is untouched, and this shows it without splitting any sentence. */
function sameSource(before: Prose[], after: Prose[]): boolean {
  return (
    before.length === after.length &&
    before.every(({ text, masked }, index) => text === after[index]?.text && masked === after[index]?.masked)
  );
}

function blocksIn({ blocks }: Section): string {
  return blocks.map(({ content }) => content).join(" ");
}

function compareSections({ old, current, survivors }: Counterparts, sides: Sides): SpecChange[] {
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
  const oldSections = new Set(old.sections);
  const explanationIn = (section: Section): string[] =>
    sides[oldSections.has(section) ? "old" : "current"].ofSection(section);
  const { pairs, added, removed } = pairBy(byAnchor, (section) => explanationIn(section).join(" "));
  const editOf = ([before, after]: [Section, Section]): SpecChange | undefined => {
    if (sameSource(before.prose, after.prose) && blocksIn(before) === blocksIn(after)) {
      return undefined;
    }
    // The comparison of objects tells of an object's new title.
    const [oldTitle, title] = objectNames.has(after) ? ["", ""] : [before.title, after.title];
    return reworded(
      after.anchor,
      nameSection(after),
      [oldTitle, ...explanationIn(before)],
      [title, ...explanationIn(after)],
    );
  };
  return [
    ...added.map((section) => ofText("added", section.anchor, `${nameSection(section)} is new.`)),
    ...removed.map((section) => ofText("removed", section.anchor, `${nameSection(section)} is removed.`)),
    ...pairs.flatMap((pair) => editOf(pair) ?? []),
  ];
}

function nameSection({ depth, title }: Section): string {
  return depth === 0 ? "The text before the first heading" : `The section "${title}"`;
}

function sourceOf({ lines }: Spec): string {
  return lines.text.replace(/\r\n?/g, "\n").trimEnd();
}
