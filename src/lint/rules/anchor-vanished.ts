import { basename, dirname } from "node:path";
import { byPosition } from "../../report/finding.js";
import { readGitFiles } from "../../repository/git.js";
import { isStable, listReleases } from "../../repository/releases.js";
import { listAnchors } from "../../spec/anchors.js";
import { decodeMarkdown } from "../../spec/decode.js";
import { parseOutline } from "../../spec/outline.js";
import { isSpecification } from "../file.js";
import type { LintRule } from "../rule.js";

export const anchorVanished: LintRule = {
  id: "anchor-vanished",
  group: "links",
  severity: "error",
  description: "Each anchor that `spec.md` had in the last release is still there.",
  *check({ path, spec }) {
    const release = isSpecification(path) ? lastRelease(path) : undefined;
    if (release === undefined || release.text === spec.lines.text) {
      return;
    }
    const places = new Map(listAnchors(spec).map(({ id, position }) => [id, position]));
    const released = listAnchors(parseOutline(release.text, spec.file));
    // The finding goes to the last surviving anchor before the lost one, which is about where it was.
    let position = { line: 1, column: 1 };
    for (const { id } of released.sort((left, right) => byPosition(left.position, right.position))) {
      if (id !== "" && !places.has(id)) {
        const message = `The anchor #${id} of release ${release.version} is gone, which breaks links to it. Keep it alive with <a name="${id}"></a> where its subject now is.`;
        places.set(id, position);
        yield { position, message };
      }
      position = places.get(id) ?? position;
    }
  },
};

/** The newest release in the history of HEAD that has the file. A pre-release counts only if no other does. */
function lastRelease(path: string): { version: string; text: string } | undefined {
  const folder = dirname(path);
  const releases = listReleases(folder, "HEAD").reverse();
  const stable = releases.filter(({ version }) => isStable(version));
  for (const { tag, version } of stable.length > 0 ? stable : releases) {
    const [bytes] = readGitFiles(folder, [`refs/tags/${tag}:./${basename(path)}`]);
    if (bytes) {
      return { version, text: decodeMarkdown(bytes, path).text };
    }
  }
  return undefined;
}
