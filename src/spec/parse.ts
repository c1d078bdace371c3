import type { Example, Outline, Spec, SpecObject } from "./model.js";
import { readObjects } from "./objects.js";
import { lineOf, parseOutline } from "./outline.js";
import { readRequirements } from "./requirements.js";

/** The one parse from which the page, the schema, the types and the lint findings all come. */
export function parseSpec(text: string, file = "spec.md"): Spec {
  const outline = parseOutline(text, file);
  const { objects, problems } = readObjects(outline);
  return {
    ...outline,
    title: outline.sections[1]?.title || "Specification",
    objects,
    problems,
    requirements: readRequirements(outline),
    examples: readExamples(outline, objects),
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
