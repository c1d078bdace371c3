import { objectsOf } from "../../document/model.js";
import { childOf } from "../../document/node.js";
import { describeType } from "../../document/words.js";
import type { Rule } from "../rule.js";

export const referenceAllowed: Rule = {
  id: "reference-allowed",
  severity: "error",
  description:
    "A Reference Object stands only where the field's type allows one. Outside `schemas`, no component is a reference.",
  anchor: "component-not-reference",
  moreAnchors: () => ["field-type"],
  *check(context) {
    for (const part of context.partsWhere(({ kind }) => kind === "reference")) {
      if (objectsOf(part.type).includes(part.kind)) {
        continue;
      }
      const node = childOf(part, "$ref") ?? part;
      if (part.parent?.parent?.kind?.name === "ComponentsObject") {
        const message =
          "Outside `schemas`, a component cannot itself be a reference. Refer to its target directly.";
        yield { node, at: "key", message };
      } else {
        const message = `This place takes ${describeType(part.type)} written out, and no reference.`;
        yield { node, at: "key", message, anchor: "field-type" };
      }
    }
  },
};
