/** JSON as every file and report of this project has it: indented, with a last line break. */
export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
