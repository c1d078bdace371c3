import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { messageOf } from "../../report/job-error.js";
import { type Automaton, buildAutomaton } from "./automaton.js";
import { countSteps, roughSteps } from "./cost.js";
import { type ForeignSyntax, findForeignSyntax } from "./dialects.js";
import { runAutomaton } from "./run.js";

/** A pattern that compiles. Its tree and its automaton are built when they are first needed. */
export class Pattern {
  /** Texts up to this length are known to be short work for the runtime's engine. */
  safeLength = -1;
  private parsed: AST.Pattern | undefined;
  private built: { automaton: Automaton | undefined } | undefined;

  /** `expression` has the `u` flag if the pattern allows it. */
  constructor(
    readonly source: string,
    readonly expression: RegExp,
  ) {}

  get tree(): AST.Pattern {
    this.parsed ??= parse(this.source, this.expression.unicode);
    return this.parsed;
  }

  /** Undefined when the pattern has a back-reference, or is too large. */
  automaton(): Automaton | undefined {
    this.built ??= { automaton: buildAutomaton(this.tree, this.expression.flags) };
    return this.built.automaton;
  }
}

interface Reading {
  pattern?: Pattern;
  syntaxError?: string;
  foreignSyntax?: ForeignSyntax[];
}

const mostNativeSteps = 2_000_000;
/** The automaton takes longer than this for each character. */
const mostStepsPerCharacter = 20;
const mostRemembered = 5_000;
const longestParsedLater = 1_000;
const remembered = new Map<string, Reading>();

/** Undefined when the text is no ECMA-262 expression, with or without the Unicode flag. */
export function compilePattern(source: string): Pattern | undefined {
  return read(source).pattern;
}

/** Why a pattern does not compile, such as "unterminated group". Undefined when it does. */
export function syntaxErrorIn(source: string): string | undefined {
  return read(source).syntaxError;
}

/** What a pattern has of other dialects. If there is any, ECMA-262 does not read it as its author does. */
export function foreignSyntaxIn(source: string): readonly ForeignSyntax[] {
  const reading = read(source);
  reading.foreignSyntax ??= findForeignSyntax(source, reading.pattern?.expression.unicode ?? false);
  return reading.foreignSyntax;
}

function read(source: string): Reading {
  let reading = remembered.get(source);
  if (reading === undefined) {
    if (remembered.size >= mostRemembered) {
      remembered.clear();
    }
    const unicode = compile(source, "u");
    reading = unicode.pattern ? unicode : compile(source, "");
    remembered.set(source, reading);
  }
  return reading;
}

function compile(source: string, flags: string): Reading {
  try {
    const expression = new RegExp(source, flags);
    // Only some runtimes know inline flags and repeated group names, and the parser has less stack than they.
    if (source.length > longestParsedLater || /\(\?(?![:=!]|<[=!])/.test(source)) {
      parse(source, expression.unicode);
    }
    return { pattern: new Pattern(source, expression) };
  } catch (error) {
    return { syntaxError: messageOf(error).split(": ").at(-1)?.toLowerCase() };
  }
}

function parse(source: string, unicode: boolean): AST.Pattern {
  return new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode });
}

/**
 * Whether the text matches, or undefined when the pattern does not compile, is of another dialect or cannot be
 * run in bounded time. The runtime's engine backtracks and cannot be interrupted, so it gets only work that
 * is sure to be short.
 */
export function matchesPattern(source: string, text: string): boolean | undefined {
  const { pattern } = read(source);
  if (pattern && text.length <= pattern.safeLength) {
    return pattern.expression.test(text);
  }
  if (!pattern || foreignSyntaxIn(source).length > 0) {
    return undefined;
  }
  try {
    if (isShortWork(pattern, text.length)) {
      const matches = pattern.expression.test(text);
      pattern.safeLength = text.length;
      return matches;
    }
    const automaton = pattern.automaton();
    return automaton && runAutomaton(automaton, pattern.expression.unicode ? [...text] : text.split(""));
  } catch (error) {
    // Groups nested by the thousand exhaust the stack, and the engine refuses a very large pattern only when it runs.
    if (error instanceof RangeError || error instanceof SyntaxError) {
      return undefined;
    }
    throw error;
  }
}

function isShortWork(pattern: Pattern, length: number): boolean {
  const most = mostNativeSteps + mostStepsPerCharacter * length;
  return roughSteps(pattern.source, length) <= most || countSteps(pattern.tree, length) <= most;
}
