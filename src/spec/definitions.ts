import { fieldTableKind } from "./fields.js";
import type { Outline, Section } from "./model.js";

/** The one object that needs no table, since JSON Schema defines it. */
export const schemaObjectTitle = "Schema Object";

/** An object's own section, followed by those subsections that hold its tables. */
export type Definition = [Section, ...Section[]];

/** The object that a section defines: its own, or for a subsection such as "Fixed Fields", its parent's. */
export function definedObject(section: Section | undefined): Section | undefined {
  if (section === undefined || /\sObject$/.test(section.title)) {
    return section;
  }
  return /\bfields\b/i.test(section.title) ? definedObject(section.parent) : undefined;
}

export function findDefinitions({ sections }: Outline): Definition[] {
  const definitions = new Map<Section, Definition>();
  for (const section of sections) {
    const owner = definedObject(section);
    if (owner && (section.title === schemaObjectTitle || section.tables.some(fieldTableKind))) {
      const definition = definitions.get(owner) ?? [owner];
      definitions.set(owner, section === owner ? definition : [...definition, section]);
    }
  }
  return [...definitions.values()];
}

/** "Content Descriptor Object" becomes "ContentDescriptorObject"; a second of that title gets a number. */
export function nameObjects(definitions: Definition[]): Map<Section, string> {
  const uses = new Map<string, number>();
  const names = new Map<Section, string>();
  for (const [section] of definitions) {
    const words =
      section.title
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .match(/[A-Za-z][A-Za-z\d]*/g) ?? [];
    const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
    const name = joined === "Object" ? "UnnamedObject" : joined;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    names.set(section, use === 1 ? name : `${name}${use}`);
  }
  return names;
}
