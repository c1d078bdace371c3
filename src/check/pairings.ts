import type { Part } from "../document/node.js";
import type { ListItem, RuleContext } from "./context.js";
import { nameOf, paramsOf } from "./methods.js";

export interface Call {
  method: Part;
  params: ListItem[];
  pairing: Part;
  /** The example of each parameter that has one. Undefined when a fault hides how they match. */
  examples: Map<ListItem, ListItem> | undefined;
  isByName: boolean;
}

/** Each pairing with each method that lists it. */
export function* callsOf(context: RuleContext): Iterable<Call> {
  for (const method of context.partsOf("MethodObject")) {
    for (const { part: pairing } of context.listItemsOf(method, "examples")) {
      if (pairing) {
        yield match(context, method, pairing);
      }
    }
  }
}

function match(context: RuleContext, method: Part, pairing: Part): Call {
  const { entries: params, byName, isComplete } = paramsOf(context, method);
  const given = context.listItemsOf(pairing, "params");
  const paramNamedBy = (example: ListItem): ListItem | undefined => byName.get(nameOf(example) ?? "");
  const isByName = given.every(paramNamedBy);
  const isKnown =
    Array.isArray(pairing.value.params) && given.every(({ part }) => part) && (isByName || isComplete);
  const examples = new Map<ListItem, ListItem>();
  given.forEach((example, position) => {
    const param = isByName ? paramNamedBy(example) : params[position];
    if (param) {
      examples.set(param, example);
    }
  });
  return { method, params, pairing, examples: isKnown ? examples : undefined, isByName };
}
