import { type Rule, rule } from "../parser/rule.js";
import type { Token } from "../parser/tokens.js";

const small =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen";
const tens = "twenty thirty forty fifty sixty seventy eighty ninety";
const scales: Readonly<Record<string, number>> = { hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 };

/** Numbers in digits, in words, or both: "1,000", "twenty-five", "eighty (80)", "2^31 - 1". */
export function numberRules(): Rule[] {
  return [
    rule("number", "{numeral}", numberIn),
    rule("number", "{literal}", numberIn),
    rule("number", "{numeral} (hundred|thousand|million|billion)", (count, { tokens }) =>
      safe(Number(count.word) * (scales[tokens[1]?.word ?? ""] ?? Number.NaN)),
    ),
    rule("number", "{numeral} (^|* *) {numeral}", (base, power) =>
      safe(Number(base.word) ** Number(power.word)),
    ),
    // Between two digits, the minus sign reads as "to".
    rule("number", "{numeral} (^|* *) {numeral} (to|-) 1", (base, power) =>
      safe(Number(base.word) ** Number(power.word) - 1),
    ),
    rule(
      "number",
      "[minus] <numberWord> [<numberWord>] [[and] <numberWord> [<numberWord> [<numberWord>]]]",
      ({ tokens }) => spelledNumber(tokens),
    ),
    rule("number", "a (hundred|thousand|million|billion)", ({ tokens }) => scales[tokens[1]?.word ?? ""]),
    rule("number", "<numberWord> [<numberWord>] '(' {numeral} ')'", (digits, { tokens }) =>
      spelledNumber(tokens.slice(0, -3)) === numberIn(digits) ? numberIn(digits) : undefined,
    ),
  ];
}

function numberIn({ kind, word, text }: Token): number | undefined {
  const digits = kind === "literal" ? text : word;
  // In much of the world, 1.000 is a thousand.
  if (/^[1-9]\d{0,2}\.000$/.test(digits)) {
    return undefined;
  }
  return /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(digits) ? safe(Number(digits)) : undefined;
}

/** A larger one would be rounded, which would move the bound. */
function safe(number: number): number | undefined {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number + 0 : undefined;
}

function spelledNumber(tokens: readonly Token[]): number | undefined {
  const words = tokens.map(({ word }) => word);
  let total = 0;
  /** The next word has to be less than this: "twenty-five" is a number, "five twenty" is not. */
  let room = 100;
  for (const word of words[0] === "minus" ? words.slice(1) : words) {
    const tensIndex = tens.split(" ").indexOf(word);
    const value = tensIndex >= 0 ? 20 + tensIndex * 10 : small.split(" ").indexOf(word);
    const scale = scales[word];
    if (scale !== undefined && total > 0 && total < scale) {
      total *= scale;
      room = 100;
    } else if (value >= 0 && value < room) {
      total += value;
      room = tensIndex >= 0 ? 10 : 0;
    } else if (word !== "and" || total < 100) {
      return undefined;
    }
  }
  return words[0] === "minus" ? -total : total;
}
