import { existsSync, readdirSync } from "node:fs";
import { basename, dirname } from "node:path";
import { closest } from "../../text/closest.js";
import { localLinks } from "../links.js";
import type { LintRule } from "../rule.js";

export const linkFile: LintRule = {
  id: "link-file",
  group: "links",
  severity: "error",
  description: "A relative link or image points at a file or folder that exists.",
  *check(file) {
    for (const { written, target, position } of localLinks(file)) {
      if (target !== file.path && !existsSync(target)) {
        const meant = closest(basename(target), namesIn(dirname(target)));
        const advice = meant ? `Did you mean ${meant}?` : "Correct the path, or add the file.";
        yield { position, message: `This links to ${written}, which does not exist. ${advice}` };
      }
    }
  },
};

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
