const longestQuote = 80;

/** A user's text inside a message. */
export function quote(text: string | number): string {
  const whole = String(text);
  if (whole === "") {
    return '""';
  }
  return `\`${whole.length > longestQuote ? `${whole.slice(0, longestQuote)}…` : whole}\``;
}

/** "a, b or c". */
export function list(items: readonly string[], conjunction: "and" | "or"): string {
  const head = items.slice(0, -1).join(", ");
  return head ? `${head} ${conjunction} ${items.at(-1)}` : items.join("");
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** A closing sentence, with its leading space, or nothing. */
export function didYouMean(candidate: string | undefined): string {
  return candidate === undefined ? "" : ` Did you mean ${quote(candidate)}?`;
}

/** "a, b and 3 more". */
export function listFirst(items: readonly string[], most: number): string {
  return list(items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items, "and");
}

/** A text with single spaces, so that the way in which it is wrapped or indented does not count. */
export function squeeze(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}
