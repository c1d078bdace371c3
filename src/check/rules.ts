import type { Rule, RuleDescription } from "./rule.js";
import { componentKey } from "./rules/component-key.js";
import { contentDescriptorOneOf } from "./rules/content-descriptor-one-of.js";
import { discouragedField } from "./rules/discouraged-field.js";
import { documentKind } from "./rules/document-kind.js";
import { documentNotation } from "./rules/document-notation.js";
import { errorCodeReserved } from "./rules/error-code-reserved.js";
import { errorCodeUnique } from "./rules/error-code-unique.js";
import { exampleMatchesSchema } from "./rules/example-matches-schema.js";
import { exampleParamsComplete } from "./rules/example-params-complete.js";
import { exclusiveFields } from "./rules/exclusive-fields.js";
import { expressionOldForm } from "./rules/expression-old-form.js";
import { expressionParameter } from "./rules/expression-parameter.js";
import { expressionRoot } from "./rules/expression-root.js";
import { expressionSyntax } from "./rules/expression-syntax.js";
import { fieldType } from "./rules/field-type.js";
import { fieldValue } from "./rules/field-value.js";
import { fieldVersion } from "./rules/field-version.js";
import { linkMethodExists } from "./rules/link-method-exists.js";
import { linkParamsKnown } from "./rules/link-params-known.js";
import { mapKeyUnique } from "./rules/map-key-unique.js";
import { methodNameReserved } from "./rules/method-name-reserved.js";
import { methodNameUnique } from "./rules/method-name-unique.js";
import { narrowedField } from "./rules/narrowed-field.js";
import { notificationVersion } from "./rules/notification-version.js";
import { objectKeyUnique } from "./rules/object-key-unique.js";
import { openObject } from "./rules/open-object.js";
import { paramNameUnique } from "./rules/param-name-unique.js";
import { paramOrder } from "./rules/param-order.js";
import { recommendedField } from "./rules/recommended-field.js";
import { recommendedFormat } from "./rules/recommended-format.js";
import { referenceAllowed } from "./rules/reference-allowed.js";
import { referenceCycle } from "./rules/reference-cycle.js";
import { referenceFallback } from "./rules/reference-fallback.js";
import { referenceKind } from "./rules/reference-kind.js";
import { referenceResolves } from "./rules/reference-resolves.js";
import { referenceSiblings } from "./rules/reference-siblings.js";
import { referenceUnchecked } from "./rules/reference-unchecked.js";
import { requiredField } from "./rules/required-field.js";
import { schemaDraft07 } from "./rules/schema-draft-07.js";
import { schemaForeignKeyword } from "./rules/schema-foreign-keyword.js";
import { schemaPattern } from "./rules/schema-pattern.js";
import { schemaPatternDialect } from "./rules/schema-pattern-dialect.js";
import { schemaRefSiblings } from "./rules/schema-ref-siblings.js";
import { serverUrlAbsolute } from "./rules/server-url-absolute.js";
import { serverVariableDeclared } from "./rules/server-variable-declared.js";
import { serverVariableDefaultListed } from "./rules/server-variable-default-listed.js";
import { syntax } from "./rules/syntax.js";
import { unknownField } from "./rules/unknown-field.js";
import { urlScheme } from "./rules/url-scheme.js";
import { versionKnown } from "./rules/version-known.js";

export const rules: readonly Rule[] = [
  // Reading
  syntax,
  documentKind,
  documentNotation,
  mapKeyUnique,
  objectKeyUnique,
  // The field tables
  requiredField,
  unknownField,
  fieldType,
  fieldValue,
  exclusiveFields,
  narrowedField,
  componentKey,
  openObject,
  recommendedField,
  discouragedField,
  recommendedFormat,
  // References
  referenceResolves,
  referenceKind,
  referenceCycle,
  referenceAllowed,
  referenceSiblings,
  referenceFallback,
  referenceUnchecked,
  // Versions and servers
  versionKnown,
  fieldVersion,
  serverUrlAbsolute,
  urlScheme,
  serverVariableDeclared,
  serverVariableDefaultListed,
  // Methods
  methodNameUnique,
  methodNameReserved,
  paramNameUnique,
  paramOrder,
  contentDescriptorOneOf,
  notificationVersion,
  errorCodeUnique,
  errorCodeReserved,
  // Schemas and examples
  schemaDraft07,
  schemaForeignKeyword,
  schemaPattern,
  schemaPatternDialect,
  schemaRefSiblings,
  exampleParamsComplete,
  exampleMatchesSchema,
  // Links and runtime expressions
  linkMethodExists,
  linkParamsKnown,
  expressionSyntax,
  expressionRoot,
  expressionParameter,
  expressionOldForm,
];

/** The rules that enforce a requirement of the specification, be it a sentence or a row of a field table. */
export function rulesEnforcing(anchor: string): RuleDescription[] {
  return rules.filter((rule) => rule.anchor === anchor || rule.moreAnchors?.().includes(anchor));
}
