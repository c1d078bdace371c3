/** Syntax of Go, Ruby, PCRE, Java, Python or Rust that ECMA-262 reads in another way, or not at all. */
export interface ForeignSyntax {
  /** As the pattern has it: `\A`, `[:alpha:]`. */
  construct: string;
  /** How to say it in ECMA-262, as a sentence. */
  advice: string;
}

const escapes: Readonly<Record<string, string>> = {
  A: "Write `^`.",
  z: "Write `$`.",
  Z: "Write `$`, or `\\n?$` to allow a last line break.",
  G: "Write `^`.",
  h: "Write `[ \\t]` for PCRE's blank, or `[0-9a-fA-F]` for Ruby's hexadecimal digit.",
  H: "Write `[^ \\t]` for PCRE's meaning, or `[^0-9a-fA-F]` for Ruby's.",
  R: "Write `(?:\\r\\n|[\\r\\n])`.",
  N: "Write `[^\\n]`.",
  V: "Write `[^\\n\\v\\f\\r]`.",
  X: "Write `\\P{M}\\p{M}*`.",
  K: "Leave it out: it does not change which strings match.",
  Q: "Put a backslash before each special character instead of `\\Q…\\E`.",
  a: "Write `\\x07`.",
  e: "Write `\\x1b`.",
  g: "Write `\\1` for a back-reference, or repeat the group's text.",
  o: "Write the character as `\\uXXXX`.",
  U: "Write the character as `\\uXXXX`, or as it is.",
};

const posixClasses: Readonly<Record<string, string>> = {
  alnum: "A-Za-z0-9",
  alpha: "A-Za-z",
  ascii: "\\x00-\\x7f",
  blank: " \\t",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-/:-@\\x5b-\\x60{-~",
  space: " \\t-\\r",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};

/** Each construct once, in the order written. `isUnicode` says that the pattern compiles with the `u` flag. */
export function findForeignSyntax(source: string, isUnicode: boolean): ForeignSyntax[] {
  // Most patterns have nothing that could start such a construct.
  if (!/\\[^dDsSwWbB\W]|\[\^?\]|\[:|&&|\{,|\(\?|[*+?]\+/.test(source)) {
    return [];
  }
  const found = new Map<string, ForeignSyntax>();
  let isInClass = false;
  for (let offset = 0; offset < source.length; offset += 1) {
    const character = source[offset] ?? "";
    if (!"\\[](&{*+?".includes(character)) {
      continue;
    }
    // No construct is longer than this.
    const rest = source.slice(offset, offset + 60);
    const inPlace = isInClass ? inClass : outsideClass;
    const foreign = character === "\\" ? inEscape(rest, isUnicode) : inPlace(rest);
    if (foreign) {
      found.set(foreign.construct, foreign);
    }
    if (character === "\\") {
      offset += (/^\\[pPux]\{[^}]*\}/.exec(rest)?.[0].length ?? 2) - 1;
    } else if (isInClass && foreign) {
      offset += foreign.construct.length - 1;
    } else if (character === "[" || character === "]") {
      isInClass = character === "[";
    }
  }
  return [...found.values()];
}

/** The `u` flag refuses an unknown escape. Without it, such an escape is just its letter. */
function inEscape(rest: string, isUnicode: boolean): ForeignSyntax | undefined {
  if (isUnicode) {
    return undefined;
  }
  const [braced, code] = /^\\[xu]\{([\da-f]+)\}/i.exec(rest) ?? [];
  if (braced && code) {
    const advice =
      code.length > 4 ? "Write the character as it is." : `Write \`\\u${code.padStart(4, "0")}\`.`;
    return { construct: braced, advice };
  }
  const [property] = /^\\[pP](\{[^}]*\}|[A-Z])/.exec(rest) ?? [];
  if (property) {
    return { construct: property, advice: adviseOnProperty(property) };
  }
  const advice = escapes[rest[1] ?? ""];
  return advice === undefined ? undefined : { construct: rest.slice(0, 2), advice };
}

function adviseOnProperty(property: string): string {
  const name = property.slice(2).replace(/[{}]|^\{I[sn](?=[A-Z])/g, "");
  const known = [name, `Script=${name}`].map((text) => `${property.slice(0, 2)}{${text}}`).find(isProperty);
  if (known === property) {
    return "It needs Unicode mode, which the rest of the pattern rules out. Drop needless escapes, such as `\\_` or `\\-`.";
  }
  const range = Object.hasOwn(posixClasses, name.toLowerCase()) && posixClasses[name.toLowerCase()];
  const portable = known ?? (range && `[${property[1] === "P" ? "^" : ""}${range}]`);
  return portable ? `Write \`${portable}\`.` : "List the characters in brackets.";
}

function isProperty(text: string): boolean {
  try {
    return new RegExp(text, "u").unicode;
  } catch {
    return false;
  }
}

function inClass(rest: string): ForeignSyntax | undefined {
  const [construct, negation, name = ""] = /^\[:(\^?)([a-z]+):\]/.exec(rest) ?? [];
  if (construct && Object.hasOwn(posixClasses, name)) {
    const range = posixClasses[name];
    return { construct, advice: negation ? `Write \`[^${range}]\`.` : `Write \`${range}\` in its place.` };
  }
  const [intersection] = /^&&(?=\[|\\[pP]|\w-\w)/.exec(rest) ?? [];
  return intersection ? { construct: "&&", advice: "List the characters that both sets have." } : undefined;
}

function outsideClass(rest: string): ForeignSyntax | undefined {
  const constructs: [RegExp, string][] = [
    [/^\{,\d+\}/, "Write the lower bound too, as in `{0,3}`."],
    [/^\[\^?\](?=(?:[^[\\]|\\.)*\])/, "Write `\\]` for a bracket in a class."],
    [/^\(\?P</, "Write `(?<`."],
    [/^\(\?P=/, "Write `\\k<name>`."],
    [/^\(\?>/, "Write `(?:`."],
    [/^\(\?#/, "Move the comment to `description`."],
    [/^\(\?[a-zA-Z-]+[:)]/, "There are no inline flags: for either case, write both, as in `[aA]`."],
    [/^[*+?]\+/, "Leave out the `+` that makes the quantifier possessive."],
  ];
  for (const [form, advice] of constructs) {
    const [construct] = form.exec(rest) ?? [];
    if (construct) {
      return { construct, advice };
    }
  }
  return undefined;
}
