import generated from "../../../schema/requirements.json" with { type: "json" };
import { format } from "../../document/model.js";
import type { FormatObject } from "../../format/format.js";
import { objectPhrases } from "../../spec/phrases.js";
import { withArticle } from "../../text/words.js";
import type { ConformanceCase } from "../case.js";
import { embed, tabledObjects } from "./embed.js";
import { fieldCases } from "./field-cases.js";
import { sampleObject } from "./samples.js";
import { writeCases } from "./write-cases.js";

/** The text of each file in `conformance/derived/`, by its name: the cases that follow from the tables. */
export function derivedFiles(): Map<string, string> {
  return new Map(
    tabledObjects().map((object) => {
      const cases = [...object.fields.flatMap((field) => fieldCases(object, field)), ...keyCases(object)];
      return [`${object.anchor}.json`, writeCases(cases)];
    }),
  );
}

function keyCases(object: FormatObject): ConformanceCase[] {
  const permission = extensionPermission(object);
  const unknown = object.open ? "open-object" : "unknown-field";
  const withKey = (key: string, what: string, requirement: string): ConformanceCase => ({
    requirement,
    description: `${withArticle(object.title).replace(/^a/, "A")} has ${what}.`,
    expected: requirement === "unknown-field" ? "invalid" : "valid",
    ...(requirement === "open-object" && { warns: true }),
    document: embed(object, { ...sampleObject(object), [key]: { any: ["value"] } }),
  });
  return [
    withKey("unlisted", "a key that its table does not list", unknown),
    withKey("x-sample", "an extension", permission ?? unknown),
  ];
}

/** The anchor of the object's sentence on extensions. Those sentences come in the order of their objects. */
function extensionPermission(object: FormatObject): string | undefined {
  const extensible = format.objects.filter(({ patternedFields }) => patternedFields.length > 0);
  const sentences = generated.requirements.filter(({ text }) => objectPhrases.extensible.test(text));
  return sentences[extensible.indexOf(object)]?.anchor;
}
