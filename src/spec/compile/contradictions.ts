import type { Constraint } from "../../format/constraint.js";
import type { Definition } from "../definitions.js";
import { contradictionIn } from "../grammar/contradictions.js";
import type { SpecObject } from "../model.js";
import type { CompileContext } from "./context.js";

const mostCompared = 20;

/** Reports each sentence that cannot be met together with those before it. */
export function reportContradictions(
  { constraints, fields }: SpecObject,
  definition: Definition,
  context: CompileContext,
): void {
  if (!constraints && fields.every((field) => !field.constraints)) {
    return;
  }
  // Only constraints on one field, or on which fields are there, can be at odds.
  const accepted = new Map<string | undefined, Constraint[]>();
  const verdicts = definition
    .flatMap(({ prose }) => prose)
    .flatMap((prose) => context.verdicts.get(prose) ?? []);
  const presences = verdicts
    .flatMap(({ constraints = [] }) => constraints)
    .filter(({ predicate }) => predicate.kind === "present");
  for (const { statement, constraints: added = [] } of verdicts) {
    for (const constraint of added) {
      const { subject, predicate } = constraint;
      const earlier = accepted.get(subject.field) ?? [];
      const named =
        "fields" in predicate
          ? presences.filter((other) => predicate.fields.includes(other.subject.field ?? ""))
          : undefined;
      const contradiction = contradictionIn([...(named ?? earlier), constraint]);
      if (contradiction !== undefined) {
        context.report(
          "constraint-misfit",
          contradiction,
          statement.prose.positionAt(statement.index),
          "warning",
        );
      } else if (!named && earlier.length < mostCompared) {
        accepted.set(subject.field, [...earlier, constraint]);
      }
    }
  }
}
