export function parsePointer(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((token) => (token.includes("~") ? token.replaceAll("~1", "/").replaceAll("~0", "~") : token));
}

export function formatPointer(path: readonly (string | number)[]): string {
  return ["", ...path.map(escapeKey)].join("/");
}

function escapeKey(key: string | number): string | number {
  return typeof key === "string" && /[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key;
}
