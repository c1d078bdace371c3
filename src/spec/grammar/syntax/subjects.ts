import { optionsOf } from "../../../format/type-options.js";
import {
  both,
  canBe,
  either,
  fieldTarget,
  inner,
  isAlways,
  memberStep,
  not,
  notUnderstood,
  objectTarget,
  type Property,
  type Target,
  tryRead,
} from "../meaning/target.js";
import { type Rule, rule, type Subject } from "../parser/rule.js";
import { describesValue, isPlural, namesMember, namesUnit, namesValue } from "./nouns.js";
import { mapSeries } from "./series.js";

/** A subject that leads from one target to another. */
function reaching(move: (target: Target) => Target): Subject {
  return { about: (property) => (target) => property(move(target)) };
}

/** `part` of each thing that `whole` names. */
function partOf(part: Subject, whole: Subject | undefined): Subject {
  return { ...part, about: (property) => (whole ? whole.about(part.about(property)) : part.about(property)) };
}

function negative(subject: Subject): Subject {
  return { isNegative: true, about: (property) => subject.about(not(property)) };
}

function ownField(target: Target): Target {
  return target.subject.field === undefined ? notUnderstood() : target;
}

/** What a sentence speaks of: the field, a part of it, other fields, or the object. */
export function subjectRules(): Rule[] {
  const self = reaching(ownField);
  const ofField =
    (name: string, property: Property): Property =>
    (target) =>
      property(fieldTarget(target, name));
  return [
    rule("whole", "it", () => self),
    rule(
      "whole",
      "this [one]|(this|the) (field|property|member|attribute|parameter|option|setting)",
      () => self,
    ),
    rule("whole", "[the|this|its|any|<a>] [<present>] {noun} [<present>]", (noun, { has }) =>
      has("its") && noun.join() !== "value"
        ? undefined
        : unlessOfValues(
            noun.join() === "value" && has("the"),
            reaching((target) =>
              namesValue(ownField(target), noun) || describesValue(target, noun) ? target : notUnderstood(),
            ),
          ),
    ),
    rule("whole", "[the] {field} (<array>|<map>|string|value)", (name) => ({
      about: (property) => ofField(name, property),
    })),
    rule("whole", "[both|either|each of|all of|any of] {fields}", (fields, { tokens, has }) => {
      if (
        fields.items.length === 1 &&
        tokens.every(
          ({ kind, word }) =>
            kind === "word" &&
            /^(it|this|one|field|property|member|attribute|parameter|option|setting|key)$/.test(word),
        )
      ) {
        return undefined;
      }
      const conjunction = has("any") ? "or" : fields.conjunction;
      return {
        about: (property) => (target) =>
          mapSeries({ ...fields, conjunction }, (name) => ofField(name, property))(target),
      };
    }),
    rule("whole", "the (number|count|amount) of {noun}", (noun) =>
      reaching((target) =>
        isAlways(target, "number") && namesUnit(target, noun) ? target : notUnderstood(),
      ),
    ),
    // In the section of the Tag Object, "a tag's `name`".
    rule("whole", "(<a>|the|each) {noun} 's {field}", (noun, name, { names }) =>
      [noun.join(" "), `${noun.join(" ")} object`].includes(names.title.toLowerCase())
        ? { about: (property) => ofField(name, property) }
        : undefined,
    ),
    rule("subject", "{whole}", (subject) => subject),
    rule("subject", "(neither|none of) {fields}", ({ items }) => ({
      isNegative: true,
      about: (property) => not(either(items.map((name) => ofField(name, property)))),
    })),
    rule("subject", "[the] (value~|content~) (of|for) {whole}", (whole) => whole),
    rule("subject", "{whole} 's value", (whole) => whole),

    rule("members", "<item>", ({ has }) => reaching((target) => membersOf(target, has("value", "values")))),
    rule("members", "(<array>|<map>) <item>", () => reaching((target) => membersOf(target, false))),
    rule("members", "<key>", ({ has }) => ({
      // In a section, "all keys" are those of the object's maps.
      about: (property) => (target) =>
        target.subject.field === undefined && !target.context.isPatterned
          ? eachMap().about(reaching((map) => inner(map, "keys")).about(property))(target)
          : property(keysOf(target, has("field"))),
    })),
    rule("members", "name~", () =>
      reaching((target) => (isMap(target) ? inner(target, "keys") : notUnderstood())),
    ),
    rule("members", "<key> and value~", () => ({
      about: (property) =>
        both(
          (["keys", "values"] as const).map((step) =>
            reaching((target) => inner(target, step)).about(property),
          ),
        ),
    })),
    rule("members", "{noun}", (noun) =>
      /^(name|key|value)s?$/.test(noun.join())
        ? reaching((target) => (isMap(target) ? notUnderstood() : namedMembers(target, noun)))
        : reaching((target) => namedMembers(target, noun)),
    ),
    rule("holder", "(of|in|within|inside) {whole}", (whole) => whole),
    rule("holder", "(of|in) ((each|every) map|(these|the|all|all the|its) maps)|thereof", ({ has }) =>
      has("thereof") ? self : eachMap(),
    ),
    rule("subject", "<each> [<the>] [individual|<present>] {members} [<present>] {holder?}", partOf),
    rule(
      "subject",
      "[<the>|<a>] [<present>] {members} [<present>] {holder?}",
      (members, holder, { tokens }) => {
        // "The value" of an array is the array.
        const words = tokens.map(({ word }) => word);
        const isOfWhole =
          words.includes("value") && (holder === undefined || words.includes("of")) && !words.includes("and");
        return isOfWhole ? undefined : partOf(members, holder);
      },
    ),
    rule("subject", "(the same|<a>|any) (value|<item>|string)", () =>
      reaching((target) => (memberStep(target) === "items" ? inner(target, "items") : notUnderstood())),
    ),
    rule("subject", "the same {noun}", (noun) =>
      reaching((target) =>
        memberStep(target) === "items" && namesMember(target, noun)
          ? inner(target, "items")
          : notUnderstood(),
      ),
    ),
    rule("holder", "[that] it <have>", () => self),
    rule("subject", "(<a>|the|each|every) {noun}", (noun, { names }) =>
      `${noun.join(" ")} object` === names.title.toLowerCase()
        ? { about: (property) => (target) => property(objectTarget(target)) }
        : undefined,
    ),
    rule("subject", "the value (of|for) (each|every) (entry|key)", () =>
      reaching((target) => inner(target, "values")),
    ),
    rule("subject", "{whole} 's {members}", (whole, members) => partOf(members, whole)),
    rule("subject", "(no|none of [<the>]) {members} {holder?}", (members, holder) =>
      negative(partOf(members, holder)),
    ),
    rule("subject", "they", () => reaching((target) => (target.parent ? target : membersOf(target, false)))),
    rule("subject", "each [one]|all|(each [one]|all|every one) of (them|which|these)", () =>
      reaching((target) => membersOf(target, false)),
    ),
    rule("subject", "none [of (them|which|these)]", () =>
      negative(reaching((target) => membersOf(target, false))),
    ),

    rule("measure", "[total|string|text|<array>] length [in characters]", () => sized(() => true)),
    rule("measure", "[<array>|<map>] (size|cardinality)", () => sized((target) => !canBe(target, "string"))),
    rule("measure", "[total] (number|count) of <character>|character count", () =>
      sized((target) => isAlways(target, "string")),
    ),
    rule("measure", "[total] (number|count) of (<item>|<entry>)|(<item>|<entry>) count", () =>
      sized((target) => !canBe(target, "string")),
    ),
    rule("measure", "[total] (number|count) of {noun}", (noun) =>
      sized((target) => namesMember(target, noun)),
    ),
    rule("subject", "[the|its] {measure} {holder?}", partOf),
    rule("subject", "{whole} 's {measure}", (whole, measure) => partOf(measure, whole)),
    rule("subject", "[the] {noun} length", (noun) => sized((target) => namesValue(target, noun))),
    rule("subject", "the length of <each> {members}", (members) =>
      partOf(
        sized(() => true),
        members,
      ),
    ),
    rule("subject", "<each> {members} 's length", (members) =>
      partOf(
        sized(() => true),
        members,
      ),
    ),
    rule("subject", "{members} length~", (members) =>
      partOf(
        sized(() => true),
        members,
      ),
    ),

    rule("subject", "[this|the|<a>|each|every] {word*} object~", (words, { names }) => {
      const title = [...words.map(({ word }) => word), "object"].join(" ");
      return words.length === 0 || title === names.title.toLowerCase() ? reaching(objectTarget) : undefined;
    }),
  ];
}

/** In the row of a map, "the value" can be each value in it, if what is said fits those too. */
function unlessOfValues(isTheValue: boolean, subject: Subject): Subject {
  return {
    about: (property) => (target) =>
      isTheValue && isMap(target) && tryRead(() => property(inner(target, "values")))
        ? notUnderstood()
        : subject.about(property)(target),
  };
}

function isMap(target: Target): boolean {
  return memberStep(target) === "values";
}

function membersOf(target: Target, canBeItself: boolean): Target {
  const step = memberStep(ownField(target));
  return step === undefined && canBeItself && !canBe(target, "object")
    ? target
    : inner(target, step ?? "items");
}

function namedMembers(target: Target, noun: string[]): Target {
  if (namesMember(target, noun)) {
    // In a map of labels, a "label name" is a key.
    return isMap(target) && /^(name|key)s?$/.test(noun.at(-1) ?? "")
      ? notUnderstood()
      : membersOf(target, false);
  }
  if (memberStep(target) === "items" && describesValue(inner(target, "items"), noun)) {
    return inner(target, "items");
  }
  const isKey =
    isMap(target) && /^(name|key)s?$/.test(noun.at(-1) ?? "") && namesMember(target, noun.slice(0, -1));
  if (isKey && noun.length > 1) {
    return inner(target, "keys");
  }
  // "Names MUST be short" is a way to speak of one name.
  return isPlural(noun.at(-1) ?? "") && !memberStep(target) && namesValue(ownField(target), noun)
    ? target
    : notUnderstood();
}

/** In a row of patterned fields, the name of the field is a key of the object. */
function keysOf(target: Target, isFieldName: boolean): Target {
  const { context, subject } = target;
  if (subject.field === undefined || (context.isPatterned && (isFieldName || !isMap(target)))) {
    return context.isPatterned ? inner(objectTarget(target), "keys") : notUnderstood();
  }
  return inner(target, "keys");
}

function sized(isMeant: (target: Target) => boolean): Subject {
  return reaching((target) =>
    isMeant(ownField(target)) && !isAlways(target, "number")
      ? { ...target, isLength: true }
      : notUnderstood(),
  );
}

function eachMap(): Subject {
  return {
    about: (property) => (target) => {
      const maps = target.context.fields.filter(({ type }) =>
        optionsOf(type).some(({ kind }) => kind === "map"),
      );
      const all = maps.map(({ name }) => property(fieldTarget(target, name)));
      return all.length > 0 ? { all } : notUnderstood();
    },
  };
}
