import { both, either, notUnderstood, type Property } from "../meaning/target.js";
import type { Series } from "../parser/rule.js";

/** What a series of phrases says. Commas alone mean "and". */
export function joined({ items, conjunction }: Series<Property>): Property {
  if (conjunction === "or") {
    return either(items);
  }
  // "Not a and b" can deny each, or only the two together.
  return (target) => (target.isNegated && items.length > 1 ? notUnderstood() : both(items)(target));
}

export function mapSeries<Item>(
  { items, conjunction }: Series<Item>,
  read: (item: Item) => Property,
): Property {
  return joined({ items: items.map(read), conjunction });
}
