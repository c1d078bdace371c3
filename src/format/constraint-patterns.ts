import { list } from "../text/words.js";

// The patterns that words stand for, and the way back from such a pattern to words.

const hex = "[0-9A-Fa-f]";
const [month, day] = ["(0[1-9]|1[0-2])", "(0[1-9]|[12][0-9]|3[01])"];
const rareDay = `${month}${day}|-?W[0-5][0-9]-?[1-7]|-?[0-3][0-9]{2}`;
const isoTime =
  "([01][0-9]|2[0-4])(:?[0-5][0-9](:?[0-6][0-9])?)?([.,][0-9]+)?(Z|[+-][0-2][0-9](:?[0-5][0-9])?)?";

/** Each completes "must be …". */
export const namedPatterns = {
  "a UUID": `^${hex}{8}-${hex}{4}-${hex}{4}-${hex}{4}-${hex}{12}$`,
  "a UUID of version 4": `^${hex}{8}-${hex}{4}-4${hex}{3}-[89ABab]${hex}{3}-${hex}{12}$`,
  "an ISO 8601 duration":
    "^P(?!$)([0-9.,]+Y)?([0-9.,]+M)?([0-9.,]+W)?([0-9.,]+D)?(T(?!$)([0-9.,]+H)?([0-9.,]+M)?([0-9.,]+S)?)?$",
  "another form of ISO 8601 date": `^[0-9]{4}(${rareDay})$`,
  "another form of ISO 8601 date-time": `^[0-9]{4}(-${month}-${day}|${rareDay})T${isoTime}$`,
  "Base64 text": "^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$",
  "Base64url text": "^[A-Za-z0-9_-]*={0,2}$",
  "a media type": "^[\\w!#$&^.+-]+/[\\w!#$&^.+-]+(\\s*;.*)?$",
  "in lower case": "^\\P{Lu}*$",
  "in upper case": "^\\P{Ll}*$",
  "in camel case": "^[a-z][A-Za-z0-9]*$",
  "in Pascal case": "^[A-Z][A-Za-z0-9]*$",
  "in snake case": "^[a-z0-9]+(_[a-z0-9]+)*$",
  "in kebab case": "^[a-z0-9]+(-[a-z0-9]+)*$",
  "more than white space": "\\S",
} as const;

export function semanticVersionPattern(major?: string): string {
  const number = "(0|[1-9][0-9]*)";
  const identifier = "(0|[1-9][0-9]*|[0-9]*[A-Za-z-][0-9A-Za-z-]*)";
  const preRelease = `(-${identifier}(\\.${identifier})*)?`;
  const build = "(\\+[0-9A-Za-z-]+(\\.[0-9A-Za-z-]+)*)?";
  return `^${major ?? number}\\.${number}\\.${number}${preRelease}${build}$`;
}

/** The pattern that matches this very text. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Completes "must …". */
export function patternInWords(pattern: string): string {
  const name = Object.entries(namedPatterns).find(([, named]) => named === pattern)?.[0];
  const major = /^\^(\d+|\([\d|]+\))\\\./.exec(pattern)?.[1];
  if (name !== undefined) {
    return `be ${name}`;
  }
  if (pattern === semanticVersionPattern(major)) {
    const majors = major?.match(/\d+/g);
    return `be a semantic version${majors ? ` with major version ${list(majors, "or")}` : ""}`;
  }
  if (pattern === "\\s") {
    return "contain white space";
  }
  const text = pattern.replace(/^\^|\$$/g, "").replace(/\\(.)/g, "$1");
  const literal = literalPattern(text);
  const verb = new Map([
    [`^${literal}`, "start with"],
    [`${literal}$`, "end with"],
    [literal, "contain"],
  ]).get(pattern);
  return verb ? `${verb} \`${text}\`` : `match \`${pattern}\``;
}
