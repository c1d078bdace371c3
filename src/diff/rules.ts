export const verdicts = ["breaking", "unknown", "safe"] as const;

export type Verdict = (typeof verdicts)[number];

interface Rule {
  verdict: Verdict | "off";
  /** The verdict when an implementation is held to a standard. */
  strict: Verdict | "off";
}

const breaking: Rule = { verdict: "breaking", strict: "breaking" };
const safe: Rule = { verdict: "safe", strict: "safe" };
const safeButUnequal: Rule = { verdict: "safe", strict: "breaking" };
const unknown: Rule = { verdict: "unknown", strict: "unknown" };

/** The manual gives the reason for each, and a test holds it to this table. */
export const diffRules = {
  "method-removed": breaking,
  "method-added": safe,
  "method-deprecated": safe,
  "method-undeprecated": safe,
  "param-structure-narrowed": breaking,
  "param-structure-widened": safeButUnequal,
  "error-added": safe,
  "error-removed": safe,

  "param-removed": breaking,
  "param-added-required": breaking,
  "param-added-optional": safeButUnequal,
  "param-became-required": breaking,
  "param-became-optional": safeButUnequal,
  "param-renamed": breaking,
  "param-renamed-by-position": safe,
  "param-moved": breaking,
  "param-moved-by-name": safe,
  "param-deprecated": safe,

  "result-removed": breaking,
  "result-added": safeButUnequal,
  "result-became-optional": breaking,
  "result-became-required": safeButUnequal,
  "result-deprecated": safe,

  "param-type-narrowed": breaking,
  "param-type-widened": safeButUnequal,
  "param-enum-value-removed": breaking,
  "param-enum-value-added": safeButUnequal,
  "param-alternative-removed": breaking,
  "param-alternative-added": safeButUnequal,
  "param-constraint-tightened": breaking,
  "param-constraint-relaxed": safeButUnequal,
  "param-property-required": breaking,
  "param-property-optional": safeButUnequal,
  "param-property-added": safeButUnequal,
  "param-property-removed": safeButUnequal,
  "param-property-forbidden": breaking,
  "param-property-allowed": safeButUnequal,
  "param-undeclared-refused": safeButUnequal,

  "result-type-narrowed": safeButUnequal,
  "result-type-widened": breaking,
  "result-enum-value-removed": safeButUnequal,
  "result-enum-value-added": breaking,
  "result-alternative-removed": safeButUnequal,
  "result-alternative-added": breaking,
  "result-constraint-tightened": safeButUnequal,
  "result-constraint-relaxed": breaking,
  "result-property-required": safeButUnequal,
  "result-property-optional": breaking,
  "result-property-added": safeButUnequal,
  "result-property-removed": breaking,
  "result-property-forbidden": safeButUnequal,
  "result-property-allowed": breaking,

  "schema-undecided": unknown,
  "schema-compatible": { verdict: "safe", strict: "unknown" },
  "reference-unresolved": unknown,
  "reference-not-fetched": { verdict: "off", strict: "off" },
} satisfies Record<string, Rule>;

export type DiffRule = keyof typeof diffRules;
