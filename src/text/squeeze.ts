/** A text with single spaces, so that the way in which it is wrapped or indented does not count. */
export function squeeze(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}
