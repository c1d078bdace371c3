import { describeConstraint } from "../format/constraint-words.js";
import type { Requirement } from "../format/format.js";
import type { Account } from "./accounts.js";
import type { Check } from "./checks.js";
import { looksLikeConstraint } from "./grammar/grammar.js";
import { nearestWording } from "./grammar/nearest.js";
import type { Gap, SpecRequirement } from "./model.js";
import { wholeText } from "./statements.js";

/** Every sentence that uses a keyword or became a constraint, and every mark of a field. */
export function listRequirements(accounts: Account[]): SpecRequirement[] {
  return accounts.flatMap((account) => {
    const { statement, level, binds, section, field, object, ownAnchor } = account;
    const { prose, index, end, list, listLines } = statement;
    if (level === undefined) {
      return [];
    }
    return {
      anchor: ownAnchor ?? section.anchor,
      level,
      binds,
      text: wholeText(statement),
      section: section.title,
      field,
      object: object?.name,
      ...(list && { list: list.map(({ text }) => text), listLines }),
      ...enforcementOf(account),
      sentence: statement.text,
      position: prose.positionAt(index),
      source: prose.kind === "html" ? undefined : { prose, start: index, end },
      hasOwnAnchor: ownAnchor !== undefined,
    };
  });
}

type EnforcementKeys = Pick<Requirement, "enforcement" | "constraints" | "effect" | "rules" | "reason">;

function enforcementOf({ status, constraints = [], effect, rules, statement }: Account): EnforcementKeys {
  if (status === "compiled") {
    return constraints.length > 0
      ? { enforcement: "compiled", constraints, effect: constraints.map(describeConstraint).join(" ") }
      : { enforcement: "compiled", effect: effect ?? "It says what the tables already do." };
  }
  if (rules.length > 0) {
    return { enforcement: "checked", rules };
  }
  const { uncheckable } = statement;
  return uncheckable
    ? { enforcement: "uncheckable", reason: uncheckable.reason }
    : { enforcement: "unenforced" };
}

/** The sentences that seem to constrain documents, and that nothing enforces, reports or excuses. */
export function listGaps(accounts: Account[], checks: readonly Check[]): Gap[] {
  const enforced = new Set(
    accounts.flatMap(({ ownAnchor, rules }) => rules.map((rule) => `${ownAnchor} ${rule}`)),
  );
  return accounts.flatMap((account) => {
    const { statement, status, rules, binds, level, ownAnchor, context } = account;
    if (status !== "unknown" || rules.length > 0 || statement.uncheckable || binds !== "documents") {
      return [];
    }
    const stale = checks.find(
      ({ anchor, rule }) => anchor === ownAnchor && !enforced.has(`${anchor} ${rule}`),
    );
    if (!(stale && level && level !== "MAY") && !seemsToConstrain(account)) {
      return [];
    }
    return {
      position: statement.prose.positionAt(statement.index),
      level,
      formerRule: level && stale?.rule,
      nearestWording: () => context && nearestWording(statement, context),
    };
  });
}

/** Words that sound like a demand, but tell what a flag means or what cannot be done with a value. */
const descriptive =
  /^Whether\b.*|\bcannot be (?!used|omitted|combined|mixed|repeated|duplicated|specified|provided|supplied|included|defined|nested|exceeded|padded|prefixed)[a-z]+ed\b/g;
/** Limits that are said in no way that the grammar knows, such as "Keep it under sixty characters." */
const limitWords =
  /\b(?:(?:\d+|two|three|four|five|six|seven|eight|nine|ten|twelve|[a-z]+teen|[a-z]+ty|hundred|thousand)[ -](?:character|char|letter|digit|byte|item|element|entrie|entry|key|word)s?|(?:max|min)(?:imum)? (?:length|size|of|value is)|(?:longer|shorter|greater|larger|smaller|less|fewer|more) than (?:[\d□-]|zero)|(?:limited|restricted) to|capped at|in the range|(?:case|digits|letters) only)|^(?:never|always|keep|do not|don['’]t|avoid|no)\b/i;
const adviceOnUse = /\bSHOULD (?:NOT )?be [a-z]+ed (?:by|as|if|when)\b/;

function seemsToConstrain({ statement, level, field, object }: Account): boolean {
  const isInRow = field !== undefined;
  const namesField = object?.fields.some(({ name }) => statement.text.includes(`\`${name}\``));
  if (!isInRow && !namesField && (object === undefined || level === undefined)) {
    return false;
  }
  if (
    level?.startsWith("MUST") ||
    (isInRow && level?.startsWith("SHOULD") && !adviceOnUse.test(statement.masked))
  ) {
    return true;
  }
  const masked = statement.masked.replace(descriptive, (words) => " ".repeat(words.length));
  return (isInRow && limitWords.test(masked)) || looksLikeConstraint({ text: statement.text, masked });
}
