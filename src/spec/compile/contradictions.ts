import type { Constraint } from "../../format/constraint.js";
import type { Definition } from "../definitions.js";
import { contradictionIn } from "../grammar/contradictions.js";
import type { SpecObject } from "../model.js";
import type { CompileContext } from "./context.js";

/** Reports each sentence that cannot be met together with those before it. */
export function reportContradictions(
  { constraints, fields }: SpecObject,
  definition: Definition,
  context: CompileContext,
): void {
  if (!constraints && fields.every((field) => !field.constraints)) {
    return;
  }
  const verdicts = definition
    .flatMap(({ prose }) => prose)
    .flatMap((prose) => context.verdicts.get(prose) ?? []);
  if (contradictionIn(verdicts.flatMap((verdict) => verdict.constraints ?? [])) === undefined) {
    return;
  }
  const accepted: Constraint[] = [];
  for (const { statement, constraints: added = [] } of verdicts) {
    const contradiction = added.length > 0 ? contradictionIn([...accepted, ...added]) : undefined;
    if (contradiction === undefined) {
      accepted.push(...added);
    } else {
      context.report(
        "constraint-misfit",
        contradiction,
        statement.prose.positionAt(statement.index),
        "warning",
      );
    }
  }
}
