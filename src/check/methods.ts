import { childOf, type Node, type Part } from "../document/node.js";
import { isMissing } from "../document/stray-keys.js";
import { formatNumber, isNumber } from "../json/numbers.js";
import { canonicalJson, own } from "../json/values.js";
import type { ListItem, RuleContext } from "./context.js";

const longestUnkept = 8;

/** The items of a list, by name. */
export interface Named {
  entries: ListItem[];
  byName: Map<string, ListItem>;
  /** False when a fault or an unread file hides a name, so that no name can be called absent. */
  isComplete: boolean;
}

function named(context: RuleContext, holder: Node, field: string): Named {
  const entries = context.listItemsOf(holder, field);
  const byName = new Map<string, ListItem>();
  let isComplete = Array.isArray(own(holder.value, field));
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

export function nameOf({ part }: ListItem): string | undefined {
  const name = part?.value.name;
  return typeof name === "string" ? name : undefined;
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

export function paramsOf(context: RuleContext, method: Part): Named {
  const cache = context.shared(newParamsCache);
  const params = cache.get(method.value) ?? named(context, method, "params");
  // A short list costs less to work out again than to keep, in a document with very many methods.
  if (params.entries.length > longestUnkept) {
    cache.set(method.value, params);
  }
  return params;
}

/** Undefined when a fault hides the answer. */
export function isMandatory({ part }: ListItem): boolean | undefined {
  if (part === undefined) {
    return undefined;
  }
  const required = part.value.required;
  if (required === undefined) {
    return Object.hasOwn(part.value, "name") && isMissing(part, "required") ? false : undefined;
  }
  return typeof required === "boolean" ? required : undefined;
}

export interface Repeat {
  /** A string, or the digits of a number. */
  value: string;
  first: Node;
  repeat: Node;
}

/** The items whose field has a value that an earlier one has. A reference is named, not its shared target. */
export function* repeatsOf(entries: readonly ListItem[], field: string): Iterable<Repeat> {
  const placeOf = ({ item, part }: ListItem): Node =>
    (item.value === part?.value && childOf(part, field)) || item;
  const seen = new Map<string, ListItem>();
  for (const entry of entries) {
    const value = entry.part?.value[field];
    if (isNumber(value) || (typeof value === "string" && value !== "")) {
      const key = canonicalJson(value);
      const first = seen.get(key);
      if (first) {
        yield {
          value: isNumber(value) ? formatNumber(value) : value,
          first: placeOf(first),
          repeat: placeOf(entry),
        };
      } else {
        seen.set(key, entry);
      }
    }
  }
}
