// One word of a readable path, such as `api`, `Mainnet`, `v3`, `eip155` or `1`.
const plainWord = /^([A-Z]?[a-z]{0,14}\d{0,3}|\d{1,5})$/;
const versionSegment = /^v\d+$/;
const documentName = /\.(json|ya?ml)$/i;
const shortestKeyAfterVersion = 8;

/** The segments of a URL's path that can be an API key, as in `/v3/KEY`. When in doubt, a segment counts. */
export function keysInPath(path: string): string[] {
  const segments = path.split("/");
  return segments.filter((segment, index) => {
    if (documentName.test(segment)) {
      return false;
    }
    const followsVersion = versionSegment.test(segments[index - 1] ?? "");
    const isReadable =
      segment.split(/[-_.]/).every((word) => plainWord.test(word)) || /^[A-Z]{1,2}$/.test(segment);
    return !isReadable || (followsVersion && segment.length >= shortestKeyAfterVersion);
  });
}

export function pathWithoutKeys(path: string): string {
  const keys = keysInPath(path);
  return path
    .split("/")
    .map((segment) => (keys.includes(segment) ? "***" : segment))
    .join("/");
}
