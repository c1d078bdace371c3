import type { FieldVersions } from "../check/rules/field-version.js";
import { findArrivals } from "../generate/since.js";
import { historyOf, listReleases } from "../repository/releases.js";
import { readSettings } from "../repository/settings.js";
import { listReleasedTexts } from "../repository/texts.js";
import { isStable, isVersion, lineOf, oldestFirst, withoutPrerelease } from "../repository/versions.js";
import type { Spec } from "../spec/model.js";
import { parseSpecBytes } from "../spec/read.js";

const unreleased = "draft";

/**
 * Which release brought each field of the working tree's text, as far as this branch's tags tell. Undefined
 * where they cannot tell, as in a shallow clone.
 */
export function fieldVersions(folder: string, current: Spec): FieldVersions | undefined {
  const held = listReleases(folder, "HEAD").filter(({ version }) => isStable(version));
  const last = held.at(-1);
  if (last === undefined || historyOf(folder) !== "complete") {
    return undefined;
  }
  // A patch adds no field, so the first release of a line speaks for it.
  const firsts = held.filter(
    ({ version }, index) => lineOf(version) !== lineOf(held[index - 1]?.version ?? ""),
  );
  const history = listReleasedTexts(folder)
    .texts.filter((text) => firsts.some(({ version }) => version === text.version))
    .map(({ version, source, name }) => ({ version, objects: parseSpecBytes(source, name).objects }));
  // During a release, package.json has the new number before there is a tag.
  const version = withoutPrerelease(readSettings(folder).version ?? "");
  const isAhead = isVersion(version) && oldestFirst(last, { version }) < 0;
  const arrivals = findArrivals([
    ...history,
    { version: isAhead ? version : unreleased, objects: current.objects },
  ]);
  const entries = [...arrivals].flatMap(([object, { fields }]) => {
    const released = [...fields].filter(([, since]) => since !== unreleased);
    return released.length > 0 ? [[object, Object.fromEntries(released)]] : [];
  });
  return Object.fromEntries(entries);
}
