import { join } from "node:path";
import type { Finding, Place } from "../../report/finding.js";
import { anchorIds, fragmentOf } from "../../spec/anchors.js";
import type { Example, Spec } from "../../spec/model.js";
import { parseSpecBytes } from "../../spec/read.js";
import { onGithub, readPictures, resolveRelative } from "../linked-files.js";
import { renderBody } from "../render/body.js";
import { prepareHighlighting } from "../render/code.js";
import { Contents } from "../render/contents.js";
import type { Site, SiteFiles } from "../site.js";
import { renderPage } from "./layout.js";

const guidePath = "docs/guide.md";

export function readGuide({ draft, folder }: Site): Spec | undefined {
  const bytes = draft.readFile(guidePath);
  return bytes && parseSpecBytes(bytes, join(folder, guidePath));
}

export function addGuide(files: SiteFiles, guide: Spec, site: Site): void {
  const pictures = readPictures(guide, site.draft.readFile, "docs");
  const locate = (href: string): string | undefined => {
    const { path, fragment } = resolveRelative(href, "docs");
    if (path === site.draft.path) {
      const isThere = anchorIds(site.current.spec()).has(fragmentOf(fragment) ?? "");
      return `../${site.current.name}/${isThere ? fragment : ""}`;
    }
    return pictures.has(path) ? encodeURI(path) : onGithub(site.settings.repositoryUrl, "HEAD", href, "docs");
  };
  files.set("guide/index.html", async () => {
    await prepareHighlighting(guide);
    const contents = new Contents(guide.sections, { numbered: false });
    const body = renderBody(guide, { locate, contents });
    return renderPage({ folder: "guide/", title: guide.title, contents: contents.render(2), body }, site);
  });
  for (const [path, content] of pictures) {
    files.set(`guide/${path}`, () => content);
  }
}

/** What `check` finds in the guide's documents, each at its line in the guide. */
export async function checkGuide(guide: Spec): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const example of guide.examples.filter(({ text }) => /"openrpc"\s*:/.test(text))) {
    const { check } = await import("../../check/check.js");
    for (const finding of await check(example.text)) {
      const related = finding.related?.map((place) => inGuide(place, example, guide));
      findings.push({ ...inGuide(finding, example, guide), related });
    }
  }
  return findings;
}

function inGuide<T extends Place>(place: T, { position }: Example, { file, lines }: Spec): T {
  const moved = { line: position.line + place.line, column: position.column + place.column - 1 };
  return { ...place, ...lines.place(file, moved) };
}
