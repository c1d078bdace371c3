import { dirname, join } from "node:path";
import { byPosition } from "../../report/finding.js";
import { lastReleasedText } from "../../repository/texts.js";
import { listAnchors } from "../../spec/anchors.js";
import { decodeMarkdown } from "../../spec/decode.js";
import { parseOutline } from "../../spec/outline.js";
import { isSpecification, projectOf, textPathOf } from "../project.js";
import type { LintRule } from "../rule.js";

export const anchorVanished: LintRule = {
  id: "anchor-vanished",
  group: "links",
  severity: "error",
  description: "Each anchor that the specification had in the last release is still there.",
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

function lastRelease(path: string): { version: string; text: string } | undefined {
  const project = projectOf(dirname(path));
  const folder = project && textPathOf(project) === path ? project.folder : dirname(path);
  const settings = project?.folder === folder ? project.settings : undefined;
  // A `spec.md` beside the text that the settings name has no releases.
  const release =
    settings && join(folder, settings.text) !== path ? undefined : lastReleasedText(folder, settings);
  return release && { version: release.version, text: decodeMarkdown(release.source, path).text };
}
