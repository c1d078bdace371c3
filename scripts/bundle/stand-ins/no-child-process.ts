/** Stands in for a module that is slow to load. Commander needs it only for subcommands that are other programs. */
export function spawn(): never {
  throw new Error("No subcommand is another program.");
}
