import { InvalidArgumentError } from "commander";

export function wholeNumber(least: number, most = Number.POSITIVE_INFINITY): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      const range = Number.isFinite(most) ? `from ${least} to ${most}` : `${least} or more`;
      throw new InvalidArgumentError(`It has to be a whole number, ${range}.`);
    }
    return Number(text);
  };
}
