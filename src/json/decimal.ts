interface Decimal {
  digits: bigint;
  exponent: number;
}

/** The number as it was written: 0.1 is one tenth, not the nearest binary fraction. */
function toDecimal(value: number): Decimal {
  const [mantissa = "", exponent = ""] = value.toExponential().split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** Whether `value` is a whole multiple of a positive `step`, so that 0.3 is one of 0.1. */
export function isMultipleOf(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) {
    return value % step === 0;
  }
  if (!Number.isFinite(value) || !Number.isFinite(step)) {
    return value === 0;
  }
  const dividend = toDecimal(value);
  const divisor = toDecimal(step);
  const exponent = Math.min(dividend.exponent, divisor.exponent);
  const scale = (decimal: Decimal): bigint => decimal.digits * 10n ** BigInt(decimal.exponent - exponent);
  return scale(dividend) % scale(divisor) === 0n;
}
