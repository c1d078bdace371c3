import { InvalidArgumentError } from "commander";
import { list } from "../text/words.js";

export function wholeNumber(least: number, most = Number.POSITIVE_INFINITY): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      const range = Number.isFinite(most) ? `from ${least} to ${most}` : `${least} or more`;
      throw new InvalidArgumentError(`It has to be a whole number, ${range}.`);
    }
    return Number(text);
  };
}

/** Gathers each `--rule <id>=<choice>`. */
export function ruleSetting(...choices: string[]): (text: string, earlier?: object) => object {
  return (text, earlier) => {
    const [, id, choice = ""] = /^(.+)=(.+)$/.exec(text) ?? [];
    if (id === undefined || !choices.includes(choice)) {
      const forms = choices.map((each) => `<id>=${each}`);
      throw new InvalidArgumentError(`Write ${list(forms, "or")}.`);
    }
    return { ...earlier, [id]: choice };
  };
}
