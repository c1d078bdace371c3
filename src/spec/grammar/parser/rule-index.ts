import type { Rule } from "./rule.js";
import { synonyms } from "./synonyms.js";
import { basesOf, type Element, openingOf, parseTemplate } from "./template.js";
import type { Token } from "./tokens.js";

/** The slots that are one token of a kind. */
export const tokenSlots = new Map<string, Token["kind"]>([
  ["literal", "literal"],
  ["word", "word"],
  ["numeral", "number"],
]);

/** The rules of one slot, by each word, synonym and slot with which they can start. */
interface SlotIndex {
  byWord: Map<string, Rule[]>;
  byReference: Map<string, Rule[]>;
}

/** What is known of one word. */
interface WordEntry {
  /** How a template would write it: "contains" is `contains` or `contain~`. */
  spellings: string[];
  kind: Token["kind"];
  rules: Map<string, Rule[]>;
  opens: Map<string, boolean>;
}

/**
 * Finds the few rules that can start with a token. A text uses a small part of the grammar, so a slot is indexed
 * when it is first asked for, and a template is parsed only once a token fits its opening.
 */
export class RuleIndex {
  private readonly bySlot = new Map<string, Rule[]>();
  private readonly indexes = new Map<string, SlotIndex>();
  private readonly templates = new Map<string, Element[]>();
  private readonly openings = new Map<string, string[]>();
  private readonly words = new Map<string, WordEntry>();
  private readonly vocabulary: Set<string>;

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      append(this.bySlot, rule.slot, rule);
    }
    const all = `${rules.map(({ template }) => template).join(" ")} ${Object.values(synonyms).join(" ")}`;
    this.vocabulary = new Set(all.split(/[ ()[\]|]+/));
  }

  /** False only for a word that no template has, in any form. */
  knows(token: Token): boolean {
    return this.vocabulary.has(token.word) || this.entryOf(token).spellings.length > 0;
  }

  elementsOf(template: string): Element[] {
    let elements = this.templates.get(template);
    if (elements === undefined) {
      elements = parseTemplate(template);
      this.templates.set(template, elements);
    }
    return elements;
  }

  spellingsOf(token: Token): string[] {
    return this.entryOf(token).spellings;
  }

  rulesFor(slot: string, token: Token): Rule[] {
    const entry = this.entryOf(token);
    let rules = entry.rules.get(slot);
    if (rules === undefined) {
      const { byWord, byReference } = this.indexOf(slot);
      const lists = entry.spellings.map((spelling) => byWord.get(spelling) ?? []);
      byReference.forEach((referring, reference) => {
        if (this.canOpen(reference, token)) {
          lists.push(referring);
        }
      });
      rules = [...new Set(lists.flat())];
      entry.rules.set(slot, rules);
    }
    return rules;
  }

  /** For `<synonym>` or `{slot}`. */
  canOpen(reference: string, token: Token): boolean {
    const entry = this.entryOf(token);
    let opens = entry.opens.get(reference);
    if (opens === undefined) {
      const name = reference.slice(1, -1);
      if (reference[0] === "{") {
        opens = tokenSlots.has(name)
          ? tokenSlots.get(name) === entry.kind
          : this.rulesFor(name, token).length > 0;
      } else {
        opens = this.synonymOpening(name).some((part) =>
          part[0] === "<" ? this.canOpen(part, token) : entry.spellings.includes(part),
        );
      }
      entry.opens.set(reference, opens);
    }
    return opens;
  }

  private synonymOpening(name: string): string[] {
    let opening = this.openings.get(name);
    if (opening === undefined) {
      opening = openingOf(synonyms[name as keyof typeof synonyms]);
      this.openings.set(name, opening);
    }
    return opening;
  }

  private indexOf(slot: string): SlotIndex {
    let index = this.indexes.get(slot);
    if (index === undefined) {
      index = { byWord: new Map(), byReference: new Map() };
      for (const rule of this.bySlot.get(slot) ?? []) {
        for (const part of openingOf(rule.template)) {
          append(part[0] === "<" || part[0] === "{" ? index.byReference : index.byWord, part, rule);
        }
      }
      this.indexes.set(slot, index);
    }
    return index;
  }

  private entryOf({ word, kind }: Token): WordEntry {
    let entry = this.words.get(word);
    if (entry === undefined) {
      const forms =
        kind === "word" ? basesOf(word).map((base) => `${base}~`) : [kind === "number" ? "#" : `'${word}'`];
      const spellings = [word, ...forms].filter(
        (form) => form !== "" && (kind === "symbol" || this.vocabulary.has(form)),
      );
      entry = { spellings, kind, rules: new Map(), opens: new Map() };
      this.words.set(word, entry);
    }
    return entry;
  }
}

function append(lists: Map<string, Rule[]>, key: string, rule: Rule): void {
  const list = lists.get(key);
  if (list) {
    list.push(rule);
  } else {
    lists.set(key, [rule]);
  }
}
