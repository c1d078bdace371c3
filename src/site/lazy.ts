/** Makes a value when it is first asked for, and only once. The preview makes only the page in view. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
