import { accountFor } from "./accounts.js";
import { type Check, packageChecks } from "./checks.js";
import { lazy } from "./lazy.js";
import type { Example, Outline, Spec, SpecObject } from "./model.js";
import { readObjects } from "./objects.js";
import { lineOf, parseOutline } from "./outline.js";
import { listGaps, listRequirements } from "./requirements.js";

/**
 * The one parse from which the page, the schema, the types and the lint findings all come.
 * `checks` says which rules enforce which sentences; by default, those of this package.
 */
export function parseSpec(text: string, file = "spec.md", checks: readonly Check[] = packageChecks): Spec {
  const outline = parseOutline(text, file);
  // A page without a schema needs none of these.
  const tables = lazy(() => readObjects(outline, checks));
  const accounts = lazy(() => accountFor(outline, tables(), checks));
  const requirements = lazy(() => listRequirements(accounts()));
  const gaps = lazy(() => listGaps(accounts(), checks));
  const examples = lazy(() => readExamples(outline, tables().objects));
  return {
    ...outline,
    title: outline.sections[1]?.title || "Specification",
    get requirements() {
      return requirements();
    },
    get gaps() {
      return gaps();
    },
    get objects() {
      return tables().objects;
    },
    get problems() {
      return tables().problems;
    },
    get examples() {
      return examples();
    },
  };
}

function readExamples({ sections, lines }: Outline, objects: SpecObject[]): Example[] {
  const objectSections = new Set(objects.map(({ section }) => section));
  return sections.flatMap((section) =>
    section.blocks
      .filter(({ type, info }) => type === "fence" && /^\s*json(\s|$)/i.test(info))
      .map((fence) => {
        const line = lineOf(fence);
        const named = /\sobject=(\S+)/.exec(fence.info)?.[1];
        const implied = objectSections.has(section) ? section.anchor : undefined;
        return {
          text: fence.content,
          position: { line, column: lines.lineText(line).indexOf(fence.markup) + 1 },
          illustrates: named === "none" ? undefined : (named ?? implied),
        };
      }),
  );
}
