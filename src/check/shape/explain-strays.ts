import { typeOfField } from "../../document/model.js";
import type { Part } from "../../document/node.js";
import { isMisspeltReference, looksLikeRef, type Stray, strayKeysOf } from "../../document/stray-keys.js";
import { quoteKeys } from "../../document/words.js";
import { didYouMean, quote, withArticle } from "../../text/words.js";
import { whoObjects } from "../portability.js";
import type { Fault } from "../rule.js";

/** A misspelling of a required field is left to the error on that field. */
export function* explainStrays(part: Part): Iterable<Fault> {
  const strays = strayKeysOf(part);
  const isReference = strays.length === 1 && isMisspeltReference(part);
  for (const stray of strays) {
    if (stray.meant?.presence !== "required" || Object.hasOwn(part.value, stray.meant.name)) {
      const isOwnKey = !stray.meant && !isReference;
      const portability = part.kind.open && isOwnKey ? whoObjects("open-object") : "";
      yield { node: stray.node, at: "key", message: describeStray(part, stray) + portability };
    }
  }
}

export function describeStray(part: Part, { node, meant, contents }: Stray): string {
  const { kind } = part;
  const object = withArticle(kind.title);
  if (contents && meant) {
    const reason =
      meant.type.kind === "any" ? "holds its sample there" : "takes no JSON Schema keywords itself";
    return `Move ${quoteKeys(contents)} into ${quote(meant.name)}: ${object} ${reason}.`;
  }
  const key = String(node.key);
  const fault = `${quote(key)} is not a field of ${object}.`;
  if (meant) {
    return fault + didYouMean(meant.name);
  }
  if (looksLikeRef(key) && isMisspeltReference(part)) {
    return fault + didYouMean("$ref");
  }
  const extension = `x-${key.replace(/^x[-_]/i, "")}`;
  if (typeOfField(kind, extension) === undefined) {
    return `${fault} This object takes no extensions either.`;
  }
  return `${fault} To keep it as an extension, name it ${quote(extension)}.`;
}
