import { both, Misfit, not, notUnderstood, type Property, typedAtom } from "../meaning/target.js";
import { type Rule, rule } from "../parser/rule.js";
import { namesUnit } from "../syntax/nouns.js";

export function multipleRules(): Rule[] {
  return [
    rule(
      "kind",
      "([exact|integer|whole] multiple~ of|(increment~|step~) of) {amount}",
      ({ number, unit }) =>
        (target) =>
          unit === undefined || (unit.kind === "noun" && namesUnit(target, unit.words))
            ? multipleOf(number)(target)
            : notUnderstood(),
    ),
    rule("complement", "[evenly|exactly] divisible by {number}", multipleOf),
    rule("quality", "even", () => multipleOf(2)),
    rule("quality", "odd", () => both([whole, not(multipleOf(2))])),
  ];
}

const whole: Property = (target) =>
  typedAtom(target, "number", "a number", { kind: "type", type: "integer" });

function multipleOf(of: number): Property {
  return (target) => {
    if (of <= 0 || !Number.isInteger(of * 1024)) {
      // Most validators divide in binary, and so refuse 0.07 as a multiple of 0.01.
      throw new Misfit(
        `Validators do not agree on the multiples of ${of}. Count in a smaller unit, with an integer.`,
      );
    }
    return typedAtom(target, "number", "a multiple", { kind: "multiple", of });
  };
}
