const units =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen";
const tens = "twenty thirty forty fifty sixty seventy eighty ninety";
const scales: Record<string, number> = { hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 };

let phrase: RegExp | undefined;

/** Writes "one thousand" and "1,000" as 1000. */
export function withPlainNumbers(text: string): string {
  phrase ??= numberPhrase();
  return text
    .replace(/(?<![\d.,])\d{1,3}([, _\u2009\u202f])\d{3}(?:\1\d{3})*(?!\d)/g, (digits) =>
      digits.replace(/\D/g, ""),
    )
    .replace(phrase, (words) => String(numberNamed(words.toLowerCase().split(/[ -]/))));
}

/** "two three" is two numbers, and so is "one and two". */
function numberPhrase(): RegExp {
  const anyOf = (words: string): string => `(?:${words.replaceAll(" ", "|")})\\b`;
  const digit = anyOf(units.split(" ").slice(1, 10).join(" "));
  const small = `(?:${anyOf(tens)}(?:[ -]${digit})?|${anyOf(units)})`;
  const scale = anyOf(Object.keys(scales).join(" "));
  const first = `(?:${small}|(?:a|\\d+)(?= ${scale}))`;
  return new RegExp(`(?<![\\w.-])${first}(?: ${scale}(?: (?:and )?${small})?)*`, "gi");
}

function numberNamed(words: string[]): number {
  let [total, group] = [0, 0];
  for (const word of words) {
    const scale = scales[word];
    if (scale === undefined) {
      group += smallValue(word);
    } else if (scale === 100) {
      group *= scale;
    } else {
      [total, group] = [total + group * scale, 0];
    }
  }
  return total + group;
}

function smallValue(word: string): number {
  const [unit, ten] = [units.split(" ").indexOf(word), tens.split(" ").indexOf(word)];
  if (unit >= 0 || ten >= 0) {
    return unit >= 0 ? unit : (ten + 2) * 10;
  }
  return word === "a" ? 1 : Number(word) || 0;
}
