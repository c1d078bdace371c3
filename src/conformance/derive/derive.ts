import generated from "../../../schema/requirements.json" with { type: "json" };
import type { FormatObject } from "../../format/format.js";
import { withArticle } from "../../text/words.js";
import type { ConformanceCase } from "../case.js";
import { constraintCases } from "./constraint-cases.js";
import { embed, tabledObjects } from "./embed.js";
import { fieldCases } from "./field-cases.js";
import { sampleObject } from "./samples.js";
import { writeCases } from "./write-cases.js";

/** The text of each file in `conformance/derived/`, by its name: the cases that follow from the tables. */
export function derivedFiles(): Map<string, string> {
  return new Map(
    tabledObjects().map((object) => {
      const cases = [
        ...object.fields.flatMap((field) => fieldCases(object, field)),
        ...constraintCases(object),
        ...keyCases(object),
      ];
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

/** The anchor of the sentence that lets the object have extensions. */
function extensionPermission({ name }: FormatObject): string | undefined {
  return generated.requirements.find(
    ({ object, level, field, enforcement }) =>
      object === name && level === "MAY" && !field && enforcement === "compiled",
  )?.anchor;
}
