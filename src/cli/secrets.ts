/** Takes queries, passwords and header values out of a message that can quote the command line. */
export function withoutSecrets(message: string): string {
  const args = process.argv.slice(2).sort((left, right) => right.length - left.length);
  // The parser quotes a flag together with its value, or the value alone.
  const quotable = args.flatMap((argument) => [argument, argument.replace(/^--[\w-]+=/, "")]);
  return quotable.reduce((shown, text) => shown.replaceAll(text, () => masked(text)), message);
}

function masked(text: string): string {
  return text
    .replace(/^(--[\w-]+=|-?[\w-]+: |-\w+[\w-]*:).+/s, "$1***")
    .replace(/\/\/([^/:]*:.*|[^/]*)@/s, "//***@")
    .replace(/^[^/:]+:[^/]+@/, "***@")
    .replace(/\?.+/s, "?***");
}
