import { fromDecimal, type JsonNumber, toDecimal } from "../../../json/numbers.js";

/** One end of a range of numbers. */
export interface End {
  limit: JsonNumber;
  exclusive: boolean;
}

/** Enough for any double. Arithmetic on a number such as 1e999999999 would not finish. */
const mostDigits = 1000;

/** Whether the functions of this file can take the number. */
export function isTractable(value: JsonNumber): boolean {
  if (typeof value === "number") {
    return Number.isFinite(value);
  }
  return value.text.length <= mostDigits && Math.abs(toDecimal(value).exponent) <= mostDigits;
}

export function times(factor: bigint, step: JsonNumber): JsonNumber {
  const { digits, exponent } = toDecimal(step);
  return fromDecimal({ digits: digits * factor, exponent });
}

/** The factor of the multiple of `step` that is nearest to an end, on the side of the range. */
export function nearestFactor({ limit, exclusive }: End, side: "min" | "max", step: JsonNumber): bigint {
  const [dividend, divisor] = asIntegers(limit, step);
  const inward = side === "min" ? 1n : -1n;
  const quotient = dividend / divisor;
  const shortfall = (dividend % divisor) * inward;
  return shortfall > 0n || (shortfall === 0n && exclusive) ? quotient + inward : quotient;
}

export function leastCommonMultiple(left: JsonNumber, right: JsonNumber): JsonNumber {
  const [first, second] = asIntegers(left, right);
  let [divisor, remainder] = [first, second];
  while (remainder !== 0n) {
    [divisor, remainder] = [remainder, divisor % remainder];
  }
  return times(second / divisor, left);
}

/** Both numbers, multiplied by the same power of ten. */
function asIntegers(left: JsonNumber, right: JsonNumber): [bigint, bigint] {
  if (Number.isSafeInteger(left) && Number.isSafeInteger(right)) {
    return [BigInt(left as number), BigInt(right as number)];
  }
  const [first, second] = [toDecimal(left), toDecimal(right)];
  const exponent = Math.min(first.exponent, second.exponent);
  return [
    first.digits * 10n ** BigInt(first.exponent - exponent),
    second.digits * 10n ** BigInt(second.exponent - exponent),
  ];
}
