import { closest } from "../text/closest.js";
import { didYouMean, list, quote } from "../text/words.js";
import { JobError } from "./job-error.js";

/** Throws for a rule or a setting that does not exist, since a typo would otherwise change nothing. */
export function checkRuleSettings(
  settings: Readonly<Record<string, string>>,
  ids: readonly string[],
  noun: string,
  choices: readonly string[],
): void {
  for (const [id, setting] of Object.entries(settings)) {
    if (!ids.includes(id)) {
      throw new JobError(`There is no rule ${quote(id)}.${didYouMean(closest(id, ids))}`);
    }
    if (!choices.includes(setting)) {
      throw new JobError(`The ${noun} of ${id} is ${list(choices.map(quote), "or")}, not ${quote(setting)}.`);
    }
  }
}
