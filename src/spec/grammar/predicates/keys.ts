import { canBe, inner, notUnderstood, type Property, typedAtom } from "../meaning/target.js";
import { type Rule, rule } from "../parser/rule.js";
import { joined, mapSeries } from "../syntax/series.js";

/** The keys of a map, and the fields of a value that is an object. */
export function keyRules(): Rule[] {
  const unquoted = (text: string): string => text.replace(/^"(.*)"$/, "$1");
  return [
    rule("content", "[the|<a>] (<field>|entry) [named|called|for|with the key] {literal+}", (keys) =>
      mapSeries(keys, ({ text }) => hasKey(unquoted(text))),
    ),
    rule("content", "[the|<a>] {literal} (<field>|entry)", ({ text }) => hasKey(unquoted(text))),
    rule(
      "content",
      "[only] <key> [that|which] {predicate+}",
      // "The name MUST use keys that …" has the keys twice.
      (predicates) => (target) =>
        joined(predicates)(target.subject.path?.at(-1) === "keys" ? target : inner(target, "keys")),
    ),
    rule("content", "[only] {quality} <key>", (quality) => (target) => quality(inner(target, "keys"))),
    rule("predicate", "<be> keyed by {nounPhrase}", (phrase) => (target) => phrase(inner(target, "keys"))),
    rule("subject", "(its|their) {literal} [<field>]", ({ text }) => ({
      about: (property) => (target) =>
        canBe(target, "object") ? property(inner(target, { field: text })) : notUnderstood(),
    })),
    rule("statement", "[the|<a>] key {literal} {modal} (<be> <present>|<appear>)", ({ text }, modal) => ({
      level: modal.level,
      property: (target) => hasKey(unquoted(text))({ ...target, isNegated: modal.isNegated }),
    })),
  ];
}

export function hasKey(key: string): Property {
  return (target) => typedAtom(target, "object", "a key", { kind: "has-key", key });
}
