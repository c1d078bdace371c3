import type { Entry, RuleContext } from "./context.js";
import { childOf, type Node, type Part, stringAt } from "./node.js";
import { strayKeysOf } from "./shape/stray-keys.js";

/** The items of a list, by name. */
export interface Named {
  entries: Entry[];
  byName: Map<string, Entry>;
  /** False when a fault or an unread file hides a name, so that no name can be called absent. */
  isComplete: boolean;
}

function named(context: RuleContext, holder: Node, field: string): Named {
  const entries = context.entriesOf(holder, field);
  const byName = new Map<string, Entry>();
  let isComplete = Array.isArray(childOf(holder, field)?.value);
  for (const entry of entries) {
    const name = nameOf(entry);
    if (!name) {
      isComplete = false;
    } else if (!byName.has(name)) {
      byName.set(name, entry);
    }
  }
  return { entries, byName, isComplete };
}

export function nameOf({ part }: Entry): string | undefined {
  return stringAt(part, "name")?.value;
}

function listMethods(context: RuleContext): Named {
  return named(context, context.document.root, "methods");
}

export function methodsOf(context: RuleContext): Named {
  return context.shared(listMethods);
}

function newParamsCache(): Map<Part["value"], Named> {
  return new Map();
}

/** The `params` of a method or of an example pairing. */
export function paramsOf(context: RuleContext, holder: Part): Named {
  const cache = context.shared(newParamsCache);
  const params = cache.get(holder.value) ?? named(context, holder, "params");
  cache.set(holder.value, params);
  return params;
}

/** Undefined when a fault hides the answer. */
export function isMandatory({ part }: Entry): boolean | undefined {
  if (part === undefined) {
    return undefined;
  }
  const required = childOf(part, "required")?.value;
  if (required === undefined) {
    const isHidden =
      !childOf(part, "name") || strayKeysOf(part).some(({ meant }) => meant?.name === "required");
    return isHidden ? undefined : false;
  }
  return typeof required === "boolean" ? required : undefined;
}

export interface Repeat {
  value: string | number;
  first: Node;
  repeat: Node;
}

/** The items whose field has a value that an earlier one has. A reference is named, not its shared target. */
export function* repeatsOf(entries: readonly Entry[], field: string): Iterable<Repeat> {
  const seen = new Map<string | number, Node>();
  for (const { item, part } of entries) {
    const member = childOf(part, field);
    const value = member?.value;
    if (member && (typeof value === "number" || (typeof value === "string" && value !== ""))) {
      const place = item.value === part?.value ? member : item;
      const first = seen.get(value);
      if (first) {
        yield { value, first, repeat: place };
      } else {
        seen.set(value, place);
      }
    }
  }
}
