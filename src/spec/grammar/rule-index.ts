import type { Rule } from "./rule.js";
import { synonyms } from "./synonyms.js";
import { type Element, fitsWord, parseTemplate } from "./template.js";
import type { Token } from "./tokens.js";

/** The slots that are one token of a kind. */
export const tokenSlots = new Map<string, Token["kind"]>([
  ["literal", "literal"],
  ["word", "word"],
  ["numeral", "number"],
]);

/**
 * Finds the few rules that can start with a token. A text uses a small part of the grammar, so a template is
 * parsed only once a token gets as far as that, and each answer is kept.
 */
export class RuleIndex {
  private readonly bySlot = new Map<string, Rule[]>();
  private readonly templates = new Map<string, Element[]>();
  /** By the token's word, then by the slot. */
  private readonly starting = new Map<string, Map<string, Rule[]>>();
  private readonly vocabulary: string;

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      const ofSlot = this.bySlot.get(rule.slot) ?? [];
      ofSlot.push(rule);
      this.bySlot.set(rule.slot, ofSlot);
    }
    const all = `${rules.map(({ template }) => template).join(" ")} ${Object.values(synonyms).join(" ")}`;
    this.vocabulary = ` ${all.replace(/[<{]\w+[?*+]?[>}]|[()[\]|]/g, " ")} `;
  }

  /** False only for a word that no template has, in any form. */
  knows(word: string): boolean {
    if (this.vocabulary.includes(` ${word} `)) {
      return true;
    }
    const stems = [word, word.replace(/s$/, ""), word.replace(/(es|ing)$/, ""), word.replace(/ing$/, "e")];
    const others = [word.replace(/ies$/, "y"), word.replace(/(.)\1ing$/, "$1")];
    return [...new Set([...stems, ...others])].some((stem) => this.vocabulary.includes(` ${stem}~`));
  }

  elementsOf(template: string): Element[] {
    let elements = this.templates.get(template);
    if (elements === undefined) {
      elements = parseTemplate(template);
      this.templates.set(template, elements);
    }
    return elements;
  }

  rulesFor(slot: string, token: Token): Rule[] {
    let known = this.starting.get(token.word);
    if (known === undefined) {
      known = new Map();
      this.starting.set(token.word, known);
    }
    let rules = known.get(slot);
    if (rules === undefined) {
      rules = (this.bySlot.get(slot) ?? []).filter(({ template }) => this.canOpen(template, token));
      known.set(slot, rules);
    }
    return rules;
  }

  private canOpen(template: string, token: Token): boolean {
    const hasOnlyWords = !template.includes("<") && !template.includes("{") && !template.includes("#");
    // An ending changes at most the last four letters of a word.
    const stem = token.word.slice(0, Math.max(2, token.word.length - 4));
    if (hasOnlyWords && (stem === "" || !template.includes(stem))) {
      return false;
    }
    return this.opens(this.elementsOf(template), token);
  }

  private opens(elements: readonly Element[], token: Token): boolean {
    for (let index = 0; index < elements.length; index += 1) {
      const element = elements[index] as Element;
      if (this.takes(element, token)) {
        return true;
      }
      if (!element.isOptional) {
        return false;
      }
    }
    return false;
  }

  private takes(element: Element, token: Token): boolean {
    switch (element.kind) {
      case "word":
        return fitsWord(element, token);
      case "choice":
        return element.options.some((option) => this.opens(option, token));
      case "synonym":
        return this.canOpen(synonyms[element.name as keyof typeof synonyms], token);
      case "slot":
        return tokenSlots.get(element.name) === token.kind || this.rulesFor(element.name, token).length > 0;
    }
  }
}
