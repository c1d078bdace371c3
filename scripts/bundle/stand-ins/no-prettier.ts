/** Stands in for Prettier in the bundle. json-schema-to-typescript imports it, but is told not to format. */
export function format(): never {
  throw new Error("Prettier is not bundled.");
}
