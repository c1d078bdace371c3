import type { Entry, RuleContext } from "./context.js";
import { nameOf, paramsOf } from "./methods.js";
import { childOf, type Part } from "./node.js";

export interface Call {
  method: Part;
  pairing: Part;
  /** The example of each parameter that has one. Undefined when a fault hides how they match. */
  examples: Map<Entry, Entry> | undefined;
  isByName: boolean;
}

/** Each pairing with each method that lists it. */
export function* callsOf(context: RuleContext): Iterable<Call> {
  for (const method of context.partsOf("MethodObject")) {
    for (const { part: pairing } of context.entriesOf(method, "examples")) {
      if (pairing) {
        yield { method, pairing, ...matchParams(context, method, pairing) };
      }
    }
  }
}

function matchParams(context: RuleContext, method: Part, pairing: Part): Pick<Call, "examples" | "isByName"> {
  const params = paramsOf(context, method);
  const given = paramsOf(context, pairing).entries;
  const paramNamedBy = (example: Entry): Entry | undefined => params.byName.get(nameOf(example) ?? "");
  const isByName = given.every(paramNamedBy);
  const isKnown =
    Array.isArray(childOf(pairing, "params")?.value) &&
    given.every(({ part }) => part) &&
    (isByName || params.isComplete);
  const examples = new Map<Entry, Entry>();
  given.forEach((example, position) => {
    const param = isByName ? paramNamedBy(example) : params.entries[position];
    if (param) {
      examples.set(param, example);
    }
  });
  return { examples: isKnown ? examples : undefined, isByName };
}
