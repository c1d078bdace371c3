/** Takes the name, or the first free one of `name_2`, `name_3` and so on. */
export function uniqueName(name: string, taken: Set<string>, longest = Number.POSITIVE_INFINITY): string {
  let candidate = name;
  for (let count = 2; taken.has(candidate); count += 1) {
    const suffix = `_${count}`;
    candidate = name.slice(0, longest - suffix.length) + suffix;
  }
  taken.add(candidate);
  return candidate;
}
