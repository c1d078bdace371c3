import { objectsOf } from "../../document/model.js";
import { membersOf } from "../../document/node.js";
import { quoteKeys } from "../../document/words.js";
import { whoObjects } from "../portability.js";
import type { Rule } from "../rule.js";

export const referenceSiblings: Rule = {
  id: "reference-siblings",
  severity: "warning",
  description: "A Reference Object has no key beside `$ref`.",
  anchor: "reference-siblings",
  *check(context) {
    for (const part of context.partsWhere(({ kind }) => kind === "reference")) {
      const siblings = membersOf(part).filter(({ key }) => key !== "$ref");
      if (siblings[0] && typeof part.value.$ref === "string" && objectsOf(part.type).includes(part.kind)) {
        const message = `Beside \`$ref\`, ${quoteKeys(siblings)} ${siblings.length > 1 ? "are" : "is"} ignored: the target is used as it is.`;
        yield { node: siblings[0], at: "key", message: message + whoObjects("reference-siblings") };
      }
    }
  },
};
