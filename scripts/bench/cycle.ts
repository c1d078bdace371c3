import { generatedDocument } from "./inputs.js";

/**
 * A document whose records each refer to the next, and the last to the first, so that every method reaches every
 * schema. Each `revision` changes one record, and the bounds of every tenth method.
 */
export function cyclicDocument(methods: number, revision: number): string {
  const document = JSON.parse(generatedDocument(methods, revision));
  const { schemas } = document.components;
  for (let index = 0; index < methods; index += 1) {
    schemas[`Record${index}`].properties.parent.$ref = `#/components/schemas/Record${(index + 1) % methods}`;
  }
  schemas.Record0.properties.field1.maxLength += revision;
  return JSON.stringify(document, null, 2);
}
