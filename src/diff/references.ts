import type { LoadedDocument } from "../document/load.js";
import { pointerOf } from "../document/node.js";
import { baseOf, isLocal, resolveAddress } from "../document/references/address.js";
import { adviseOnPasted } from "../document/references/pasted-schema.js";
import { isUnresolved } from "../document/references/target.js";
import type { JsonObject } from "../json/json.js";
import { canonicalJson } from "../json/values.js";
import { constraintKeywords } from "../json-schema/keywords.js";
import { plural } from "../text/amounts.js";
import { quote } from "../text/words.js";

/** The URL behind a reference to a remote document that was not fetched. */
export function remoteAddressOf(holder: JsonObject, { references }: LoadedDocument): string | undefined {
  const reference = references.get(holder);
  if (!reference || !isUnresolved(reference.resolution) || reference.resolution.cause !== "unread") {
    return undefined;
  }
  const address = resolveAddress(reference.text, baseOf(reference.part));
  return address && !isLocal(address.resource) ? `${address.resource}#${address.fragment}` : undefined;
}

/** One warning for each remote document that both versions refer to, and that was not fetched. */
export function warnOfUnfetched(before: LoadedDocument, after: LoadedDocument): string[] {
  const old = unfetchedIn(before);
  return [...unfetchedIn(after)]
    .filter((url) => old.has(url))
    .map(
      (url) =>
        `\`${url}\` was not read, so a change inside it goes unseen. Supply it with \`--schemas\`, or allow \`--fetch\`.`,
    );
}

function unfetchedIn(document: LoadedDocument): Set<string> {
  const addresses = [...document.references.keys()].flatMap(
    (holder) => remoteAddressOf(holder, document) ?? [],
  );
  return new Set(addresses.map((address) => address.slice(0, address.indexOf("#"))));
}

/** One warning for all the references of a document that were read by their plain meaning. */
export function warnOfPasted({ references, root }: LoadedDocument): string[] {
  const [first, ...others] = [...references.values()].filter(({ assumed }) => assumed);
  if (!first?.assumed) {
    return [];
  }
  const place = `\`${first.part.file.name}#${pointerOf(first.part)}\``;
  const likewise = others.length > 0 ? ` The same goes for ${plural(others.length, "more reference")}.` : "";
  const advice = adviseOnPasted(first.assumed, root);
  return [
    `${quote(first.text)} at ${place} cannot be followed as written, and was compared by what it plainly means.${advice}${likewise}`,
  ];
}

/** Draft-07 ignores the constraints beside a `$ref`, so the comparison cannot see that they differ. */
export function warnOfSiblings(before: LoadedDocument, after: LoadedDocument): string[] {
  const [old, current] = [siblingsIn(before), siblingsIn(after)];
  const changed =
    [...current].find(([written]) => !old.has(written)) ??
    [...old].find(([written]) => !current.has(written));
  if (!changed) {
    return [];
  }
  return [
    `The constraints beside \`$ref\` at \`${changed[1]}\` are in only one version. Draft-07 ignores them, so they were not compared. To apply both, list the reference under \`allOf\`.`,
  ];
}

/** The text of each set of such constraints, with a place that has it. */
function siblingsIn({ references }: LoadedDocument): Map<string, string> {
  const places = new Map<string, string>();
  for (const [holder, { part }] of references) {
    const siblings = Object.entries(holder).filter(([key]) => key !== "$ref" && constraintKeywords.has(key));
    if (siblings.length > 0 && part.kind.kind === "schema") {
      places.set(canonicalJson(Object.fromEntries(siblings)), `${part.file.name}#${pointerOf(part)}`);
    }
  }
  return places;
}
