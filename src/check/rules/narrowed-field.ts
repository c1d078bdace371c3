import { anchorsWhere, objectsOf } from "../../document/model.js";
import { childOf, isPart, type Node } from "../../document/node.js";
import type { FieldType } from "../../format/format.js";
import { isJsonObject } from "../../json/json.js";
import { quote, withArticle } from "../../text/words.js";
import { mustFaults } from "../constraints/faults.js";
import type { Fault, Rule } from "../rule.js";
import { explain } from "../shape/explain.js";
import { explainStrays } from "../shape/explain-strays.js";
import { explainType } from "../shape/explain-type.js";
import { violationsOf } from "../shape/violations.js";

export const narrowedField: Rule = {
  id: "narrowed-field",
  severity: "error",
  description:
    "A value has the narrower type that its place gives it, as the `value` of a pairing's `error` is an Error Object.",
  anchor: "field-tables",
  moreAnchors: () => anchorsWhere(({ narrows }) => narrows),
  *check(context) {
    for (const [kind, parts] of context.document.parts) {
      for (const { name, anchor, narrows } of kind.fields) {
        for (const part of narrows ? parts.values() : []) {
          const node = narrows && childOf(context.follow(childOf(part, name)), narrows.field);
          const why = `It stands for the ${quote(name)} of ${withArticle(kind.title)}.`;
          for (const fault of node ? faultsAs(node, narrows.type) : []) {
            yield { ...fault, message: `${fault.message} ${why}`, anchor };
          }
        }
      }
    }
  },
};

/** The value is data, so a `$ref` in it does not make it a reference. */
function faultsAs(data: Node, type: FieldType): Fault[] {
  const node = { ...data, type, kind: isJsonObject(data.value) ? objectsOf(type)[0] : undefined };
  if (!isPart(node)) {
    return [{ node, message: explainType(node) }];
  }
  return [
    ...[...violationsOf(node)].flatMap(explain),
    ...mustFaults(node),
    ...(node.kind.open ? [] : explainStrays(node)),
  ];
}
