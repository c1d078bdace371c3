import type { Json } from "../../../json/json.js";
import { formatNumber } from "../../../json/numbers.js";
import { nameType, preview, previewValues } from "../../../json/values.js";
import { list } from "../../../text/words.js";
import type { Claim } from "../search/case.js";
import type { Kind } from "../terms/kind.js";
import type { Test } from "../terms/term.js";

const mostValuesListed = 8;
const units = { string: "character", array: "item", object: "key" };

export function describeKinds(kinds: readonly Kind[]): string {
  const isAnyNumber = kinds.includes("integer") && kinds.includes("fraction");
  const fraction = isAnyNumber ? "number" : "fractional number";
  const names = kinds
    .filter((kind) => !(isAnyNumber && kind === "integer"))
    .map((kind) => nameType(kind === "fraction" ? fraction : kind));
  return list(names, "or");
}

export function describeValues(values: readonly Json[]): string {
  return previewValues(values, mostValuesListed);
}

/** Completes "The value has to …". */
export function describeDemand({ term, accepts }: Claim): string {
  if (term.test.op === "all") {
    const names = term.parts.flatMap(({ test }) => (test.op === "required" ? [preview(test.name)] : []));
    const isExclusion = names.length > 0 && names.length === term.parts.length;
    return isExclusion ? `not have ${names.join(" together with ")}` : 'not fit the schema under "not"';
  }
  return `${accepts ? "" : "not "}${describeTest(term.test)}`;
}

function describeTest(test: Test): string {
  switch (test.op) {
    case "values":
      return `be ${test.values.size === 1 ? "" : "one of "}${describeValues([...test.values.values()])}`;
    case "bound": {
      const words = test.exclusive
        ? { min: "more than", max: "less than" }
        : { min: "at least", max: "at most" };
      return `be ${words[test.end]} ${formatNumber(test.limit)}`;
    }
    case "multiple":
      return `be a multiple of ${formatNumber(test.step)}`;
    case "size": {
      const unit = units[test.of] + (test.limit === 1 ? "" : "s");
      return `have at ${test.end === "min" ? "least" : "most"} ${formatNumber(test.limit)} ${unit}`;
    }
    case "pattern":
      return `match ${preview(test.source)}`;
    case "format":
      return `have the format ${preview(test.name)}`;
    case "unique":
      return "have unique items";
    case "required":
      return `have the property ${preview(test.name)}`;
    case "property":
      return `fit a schema for the property ${preview(test.name)}`;
    case "items":
      return 'meet "items"';
    default: {
      const keyword = "keyword" in test ? test.keyword : undefined;
      return `meet "${keyword ?? "type"}"`;
    }
  }
}
