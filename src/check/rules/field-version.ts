import since from "../../../schema/since.json" with { type: "json" };
import { childOf } from "../../document/node.js";
import { quote } from "../../text/words.js";
import type { RuleContext } from "../context.js";
import type { Fault, Rule } from "../rule.js";
import { declaredVersion } from "../version.js";

/** By object and field, the version that brought each field that the first release lacked. */
export type FieldVersions = Record<string, Record<string, string>>;

export const fieldVersion: Rule = {
  id: "field-version",
  severity: "warning",
  description: "The document uses no field that is newer than the version which it declares.",
  anchor: "field-version",
  check: (context) => newerFields(context, since),
};

function* newerFields(context: RuleContext, versions: FieldVersions): Iterable<Fault> {
  const declared = declaredVersion(context.document.root)?.value ?? "";
  for (const [object, fields] of Object.entries(versions)) {
    const newer = Object.entries(fields).filter(([, version]) => isEarlierLine(declared, version));
    for (const part of newer.length > 0 ? context.partsWhere(({ name }) => name === object) : []) {
      for (const [name, version] of newer) {
        const node = childOf(part, name);
        if (node) {
          const message = `\`${name}\` came with version ${version}, and the document declares ${quote(declared)}. Declare ${version} or later, or leave the field out.`;
          yield { node, at: "key", message };
        }
      }
    }
  }
}

/** Only `major.minor` counts. A version that is malformed has its own finding. */
function isEarlierLine(declared: string, version: string): boolean {
  const [major = Number.NaN, minor = 0] =
    /^\d+\.\d+(?=\.\d)/.exec(declared)?.[0].split(".").map(Number) ?? [];
  const [laterMajor = 0, laterMinor = 0] = version.split(".").map(Number);
  return major < laterMajor || (major === laterMajor && minor < laterMinor);
}
