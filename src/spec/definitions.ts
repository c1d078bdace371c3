import { columnsOf } from "./columns.js";
import type { Outline, Section } from "./model.js";

/** The one object that needs no table, since JSON Schema defines it. */
export const schemaObjectTitle = "Schema Object";

/** An object's own section, followed by those subsections that are about its fields. */
export type Definition = [Section, ...Section[]];

/** The object that a section defines: its own, or for a subsection such as "Fixed Fields", its parent's. */
export function definedObject(section: Section | undefined): Section | undefined {
  const listsFields = section && /^(?:fixed|patterned) (?:field|object)s?$/i.test(section.title);
  if (section === undefined || (!listsFields && /\sObject$/.test(section.title))) {
    return section;
  }
  const isAboutFields = listsFields || /\bfields\b|^(?:\w+ )?(?:properties|members)$/i.test(section.title);
  return isAboutFields ? definedObject(section.parent) : undefined;
}

export function findDefinitions({ sections }: Outline): Definition[] {
  const definitions = new Map<Section, Definition>();
  for (const section of sections) {
    const owner = definedObject(section);
    if (owner === section) {
      definitions.set(owner, [owner]);
    } else if (owner) {
      definitions.get(owner)?.push(section);
    }
  }
  return [...definitions.values()].filter(
    (parts) => parts[0].title === schemaObjectTitle || parts.some(({ tables }) => tables.some(columnsOf)),
  );
}

/** "Price List Object" becomes "PriceListObject"; a second of that title gets a number. */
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
