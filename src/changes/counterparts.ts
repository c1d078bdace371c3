import type { Section, Spec, SpecField, SpecObject } from "../spec/model.js";
import { type OwnVersions, ownVersionsOf } from "./normal-form.js";
import { overlap, type Pairing, pairBy, unpaired } from "./pairing.js";

/** Which object and field of the old text is which of the new. */
export interface Counterparts {
  old: Spec;
  current: Spec;
  versions?: OwnVersions;
  objects: Pairing<SpecObject>;
  /** For each object of the new text that the old one has too. */
  fields: Map<SpecObject, Pairing<SpecField>>;
  /** Takes an old object or field to the new one, and a new one that the old text has too to itself. */
  survivors: Map<SpecObject | SpecField, SpecObject | SpecField>;
}

export function findCounterparts(old: Spec, current: Spec): Counterparts {
  const byName = pairBy(unpaired(old.objects, current.objects), ({ name }) => name);
  const objects = pairBy(byName, ({ kind }) => kind, renameScore);
  const fields = new Map(
    objects.pairs.map(([before, after]) => [
      after,
      pairBy(unpaired(before.fields, after.fields), ({ name }) => name),
    ]),
  );
  const survivors: Counterparts["survivors"] = new Map();
  for (const [before, after] of [...objects.pairs, ...[...fields.values()].flatMap(({ pairs }) => pairs)]) {
    survivors.set(before, after).set(after, after);
  }
  return { old, current, versions: ownVersionsOf(old, current), objects, fields, survivors };
}

/** No document holds an object's title, so an object that keeps most of its fields is the same object. */
function renameScore(old: SpecObject, current: SpecObject): number {
  const namesOf = ({ fields }: SpecObject): Set<string> => new Set(fields.map(({ name }) => name));
  const score = overlap(namesOf(old), namesOf(current));
  return score > 0.7 ? score : 0;
}

/** The object that each section defines, or lies in. */
export function ownersOf({ objects, sections }: Spec): Map<Section, SpecObject> {
  const owners = new Map(objects.map((object) => [object.section, object]));
  for (const section of sections) {
    const owner = owners.get(section) ?? (section.parent && owners.get(section.parent));
    if (owner) {
      owners.set(section, owner);
    }
  }
  return owners;
}

/** How a message names a field: "`name` of the Tag Object". */
export function nameField(field: SpecField, object: SpecObject): string {
  return `\`${field.name}\` of the ${object.title}`;
}
