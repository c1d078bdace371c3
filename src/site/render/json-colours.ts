/** A key with its colon, a string, a comment, or a number or literal. A string that is left open ends with its line. */
const jsonToken = /("(?:[^"\\\n]|\\.)*"?)(\s*:)?|(\/\/.*)|(?:-?\b\d[\d.eE+-]*|\b(?:true|false|null)\b)/g;

/**
 * Splits JSON, or a fragment of it, into parts with highlight.js's class names. Most texts have no other code,
 * so their build does without that package, and the reader's script can colour a case too.
 */
export function colourJson(code: string): { text: string; colour?: string }[] {
  const parts: { text: string; colour?: string }[] = [];
  let done = 0;
  for (const { 0: whole, 1: string, 2: colon, 3: comment, index } of code.matchAll(jsonToken)) {
    const text = string ?? whole;
    const kind = (colon && "attr") ?? (string && "string") ?? (comment && "comment") ?? "literal";
    parts.push({ text: code.slice(done, index) }, { text, colour: `hljs-${kind}` });
    done = index + text.length;
  }
  return [...parts, { text: code.slice(done) }];
}
