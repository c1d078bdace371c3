import type { Node } from "../../document/node.js";
import { isUnresolved } from "../../document/references/target.js";
import type { Json } from "../../json/json.js";
import type { RuleContext } from "../context.js";
import { partsFailing } from "./violations.js";

/** Whether a schema, or one that it holds or refers to, is not valid draft-07. Its verdicts then mean little. */
export function hasFaultySchema(context: RuleContext, schema: Node): boolean {
  return context.shared(findTainted).has(schema.value);
}

/** Spreads from each faulty schema to what holds it and to what refers to it. */
function findTainted(context: RuleContext): Set<Json> {
  const pending: Node[] = [...partsFailing(context, "schema")];
  const referrers = pending.length > 0 ? referrersByTarget(context) : undefined;
  const tainted = new Set<Json>();
  for (const node of pending) {
    if (!tainted.has(node.value)) {
      tainted.add(node.value);
      for (const next of [node.parent ?? [], referrers?.get(node.value) ?? []].flat()) {
        pending.push(next);
      }
    }
  }
  return tainted;
}

function referrersByTarget({ document }: RuleContext): Map<Json, Node[]> {
  const referrers = new Map<Json, Node[]>();
  for (const { part, resolution } of document.references.values()) {
    if (!isUnresolved(resolution)) {
      const known = referrers.get(resolution.value) ?? [];
      referrers.set(resolution.value, known);
      known.push(part);
    }
  }
  return referrers;
}
