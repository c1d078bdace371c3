import type { StringFormat } from "../../../format/constraint.js";
import { literalPattern, namedPatterns } from "../../../format/constraint-patterns.js";
import { both, either, type Property, typedAtom } from "../meaning/target.js";
import { type Rule, rule } from "../parser/rule.js";
import { matching } from "./patterns.js";

interface Wording {
  template: string;
  /** The numbers of the standards that can be cited for it. Any other would define something else. */
  standards: string;
  meaning: StringFormat | keyof typeof namedPatterns;
  /** Without a citation, the words are too vague. */
  needsStandard?: true;
}

const wordings: readonly Wording[] = [
  {
    template: "(absolute|non relative|full|fully qualified|complete) (url~|uri~)",
    standards: "3986",
    meaning: "uri",
  },
  {
    template:
      "(uri|url) reference~|(relative or absolute|absolute or relative) (url~|uri~)|(url|uri) or [a] relative (reference|url|uri)",
    standards: "3986",
    meaning: "uri-reference",
  },
  { template: "[absolute] iri~", standards: "3987", meaning: "iri" },
  { template: "iri reference~", standards: "3987", meaning: "iri-reference" },
  { template: "(uri|url) template~", standards: "6570", meaning: "uri-template" },
  { template: "(email~|e mail) [address~]", standards: "5321 5322 2822 822", meaning: "email" },
  {
    template: "(internationalized|internationalised|idn) (email|e mail) [address~]",
    standards: "6531",
    meaning: "idn-email",
  },
  {
    template: "[dns|internet] (hostname~|host name~|domain name~)|dns name~",
    standards: "1123 1034 1035",
    meaning: "hostname",
  },
  {
    template: "(internationalized|internationalised|idn) (hostname~|host name~|domain name~)",
    standards: "5890",
    meaning: "idn-hostname",
  },
  {
    template: "[dotted (quad|decimal)] ipv4 [address~] [in dotted (quad|decimal) (notation|form|format)]",
    standards: "791 2673",
    meaning: "ipv4",
  },
  { template: "ipv6 [address~]", standards: "4291 2373", meaning: "ipv6" },
  { template: "date time~ [stamp]|datetime~|date and time", standards: "3339", meaning: "date-time" },
  { template: "timestamp~|time stamp~", standards: "3339", meaning: "date-time", needsStandard: true },
  { template: "[full|calendar] date~", standards: "3339", meaning: "date" },
  { template: "[full] time~ [of day]", standards: "3339", meaning: "time", needsStandard: true },
  { template: "duration~", standards: "8601", meaning: "an ISO 8601 duration", needsStandard: true },
  { template: "json pointer~", standards: "6901", meaning: "json-pointer" },
  { template: "relative json pointer~", standards: "", meaning: "relative-json-pointer" },
  {
    template: "[ecmascript|javascript] (regular expression~|regex~|regexp~)",
    standards: "262",
    meaning: "regex",
  },
  {
    template:
      "[canonical] (uuid~|guid~) [in [its] (canonical|standard|hyphenated) [text|textual|string] (form|format|representation)]",
    standards: "4122 9562",
    meaning: "a UUID",
  },
  { template: "(media|mime) type~", standards: "6838 2045 2046", meaning: "a media type" },
];

/** The formats of draft-07, and a few that are written as patterns since draft-07 lacks them. */
export function formatRules(): Rule[] {
  return [
    ...wordings.map((wording) =>
      rule("format", wording.template, () => (standard) => {
        const isCited = standard !== undefined && wording.standards.split(" ").includes(standard);
        const isSure = standard === undefined ? !wording.needsStandard : isCited;
        return isSure ? meaningOf(wording.meaning) : isoForm(wording.meaning, standard);
      }),
    ),
    rule(
      "format",
      "url~|uri~|web address~",
      () => (standard) => (standard === undefined || standard === "3986" ? anyUrl : undefined),
    ),
    rule(
      "format",
      "ip address~|ipv4 or [an] ipv6 address~",
      () => (standard) => (standard === undefined ? either([format("ipv4"), format("ipv6")]) : undefined),
    ),
    rule("kind", "fully qualified (domain name~|hostname~|host name~)|fqdn~", () =>
      both([format("hostname"), matching("\\.")]),
    ),
    rule("kind", "(version 4|v4) uuid~|uuid (version 4|v4)|uuidv4", () =>
      matching(namedPatterns["a UUID of version 4"]),
    ),
    rule(
      "kind",
      "[(hex|hexadecimal) (color|colour) [code] (in|of) the (form|format)] {literal}",
      ({ text }) => (/^"?#rrggbb"?$/i.test(text) ? matching("^#[0-9A-Fa-f]{6}$") : undefined),
    ),
    rule("standard", "['['] (rfc|iso|ecma) {numeral} [']'] [[,] <section>]", ({ word }) => word),
    rule("standard", "<section> of ['['] rfc {numeral} [']']", ({ word }) => word),
    rule("citation", "[,] [<per>|in] [the] {standard} [format|form|notation|syntax]", (standard) => standard),
    rule("citation", "'(' [<per>] {standard} ')'", (standard) => standard),
    rule("kind", "{standard?} [compliant|formatted] {format} [string] {citation?}", (before, read, after) =>
      before && after && before !== after ? undefined : read(before ?? after),
    ),
    rule("format", "{literal}", ({ text }, { rest }) => {
      const wording = wordings.find(({ meaning }) => meaning === (text === "full-date" ? "date" : text));
      return (standard) =>
        wording && (standard ? wording.standards.split(" ").includes(standard) : rest[0]?.word === "format")
          ? meaningOf(wording.meaning)
          : undefined;
    }),
    rule(
      "kind",
      "[24 hour] time [of day] (in|of) [the] [24 hour] [form|format] {literal} [form|format]",
      ({ text }) => {
        const seconds = { "hh:mm": "", "hh:mm:ss": ":[0-6][0-9]" }[text.toLowerCase().replaceAll('"', "")];
        return seconds === undefined ? undefined : matching(`^([01][0-9]|2[0-4]):[0-5][0-9]${seconds}$`);
      },
    ),
    rule("modifier", "whose scheme is [either] {scheme+}", ({ items }) => withScheme(items)),
    rule("dateForm", "yyyy mm dd", () => format("date")),
    rule("dateForm", "{literal}", ({ text }) =>
      /^"?yyyy-mm-dd"?$/i.test(text) ? format("date") : undefined,
    ),
    rule(
      "kind",
      "[iso 8601|rfc 3339] [full|calendar] date~ [string|format] [,|'('] [<written>] [as|in|of|using] [the] [form|format] {dateForm} [form|format] [')']",
      (date) => date,
    ),
    rule("kind", "{dateForm} [date~]", (date) => date),
    rule("predicate", "(<conform>|<have>) the (form|format|pattern) {dateForm}", (date) => date),
    rule("kind", "{standard} (timestamp~|date time~) in utc", (standard) =>
      standard === "3339" ? both([format("date-time"), matching("([Zz]|[+-]00:00)$")]) : undefined,
    ),
    rule("kind", "(url~|uri~) [,] including (the|its|a) scheme", () => format("uri")),
    rule("statement", "relative (reference~|url~|uri~) {ban}", (level) => ({
      level,
      property: format("uri"),
    })),
    rule("kind", "[absolute] {scheme+} (url~|uri~)", ({ items }) => both([format("uri"), withScheme(items)])),
    rule("scheme", "http|https|ws|wss|ftp|mailto", ({ tokens }) => tokens[0]?.word),
    rule("scheme", "{literal}", ({ text }) => /^"?([a-z][a-z\d+.-]*)(:|:\/\/)?"?$/.exec(text)?.[1]),
    rule("content", "[the|<a>] {scheme+} scheme~", ({ items }) => withScheme(items)),
    rule("content", "(the|<a>) scheme [of] {scheme+}", ({ items }) => withScheme(items)),
    rule("predicate", "use~ (https|http|wss)", ({ tokens }) => withScheme([tokens[1]?.word ?? ""])),
  ];
}

export function format(name: StringFormat): Property {
  return (target) => typedAtom(target, "string", "the format of a string", { kind: "format", format: name });
}

const anyUrl: Property = (target) =>
  format(target.context.allowsRelativeUrls ? "uri-reference" : "uri")(target);

function meaningOf(meaning: Wording["meaning"]): Property {
  return meaning in namedPatterns
    ? matching(namedPatterns[meaning as keyof typeof namedPatterns])
    : format(meaning as StringFormat);
}

/** ISO 8601 has more forms than RFC 3339, such as a time with no offset. */
function isoForm(meaning: Wording["meaning"], standard: string | undefined): Property | undefined {
  if (standard !== "8601" || (meaning !== "date" && meaning !== "date-time")) {
    return undefined;
  }
  const others = meaning === "date" ? "another form of ISO 8601 date" : "another form of ISO 8601 date-time";
  return either([format(meaning), matching(namedPatterns[others])]);
}

function withScheme(schemes: readonly string[]): Property {
  return either(schemes.map((scheme) => matching(`^${literalPattern(scheme)}:`)));
}
