import { loadDocument } from "../../document/load.js";
import { childOf, type Part, pathOf } from "../../document/node.js";
import { isOneOfWrapper } from "../../document/stray-keys.js";
import type { Json, JsonObject } from "../../json/json.js";
import { type ConformanceCase, fileNameOf, filesOf } from "../case.js";
import { sampleObject } from "./samples.js";

/**
 * Gives each object of a written case the required fields that it lacks, so that a new row does not add a
 * second fault to every case. The cases on missing fields are derived, not written.
 */
export async function completeCase(original: ConformanceCase): Promise<ConformanceCase> {
  const completed = structuredClone(original);
  const texts = filesOf(original);
  const { parts } = await loadDocument({
    file: fileNameOf(original),
    content: texts.get(fileNameOf(original)) ?? "",
    readFile: (url) => texts.get(url.pathname.slice(1)),
  });
  const incomplete = [...parts.values()]
    .flatMap((ofKind) => [...ofKind.values()])
    .filter((part) => lackingFields(part).length > 0 && !isOneOfWrapper(part));
  // From the end backwards, so that no insertion moves the place of the next.
  for (const part of incomplete.sort((left, right) => braceOf(right) - braceOf(left))) {
    completePart(part, completed);
  }
  return completed;
}

function lackingFields(part: Part): [name: string, value: Json][] {
  return part.kind.fields
    .filter(({ name, presence }) => presence === "required" && !childOf(part, name))
    .map(({ name }) => [name, sampleObject(part.kind)[name] ?? null]);
}

function braceOf(part: Part): number {
  const [span] = part.file.locate([pathOf(part)]);
  return part.file.text.indexOf("{", span?.value);
}

function completePart(part: Part, testCase: ConformanceCase): void {
  const top = testCase.files?.[part.file.name] ?? testCase.document;
  if (top !== undefined) {
    const object = pathOf(part).reduce((value, key) => (value as JsonObject)[key] as Json, top);
    Object.assign(object as JsonObject, Object.fromEntries(lackingFields(part)));
  } else if (testCase.text !== undefined) {
    const members = lackingFields(part).map(([name, value]) => `"${name}": ${JSON.stringify(value)}`);
    const comma = Object.keys(part.value).length > 0 ? ", " : "";
    const start = braceOf(part) + 1;
    testCase.text = testCase.text.slice(0, start) + members.join(", ") + comma + testCase.text.slice(start);
  }
}
