import { readKey, scanJson } from "./scan-json.js";
import type { Key, Span } from "./source-file.js";

/** The wanted paths as a tree, so that one pass finds them all. */
interface Wanted extends Span {
  below?: Map<Key, Wanted>;
}

interface OpenContainer {
  wanted: Wanted | undefined;
  /** Of the next item; undefined in an object. */
  index: number | undefined;
}

/** Of a repeated key, the last use counts, as it does for `JSON.parse`. */
export function locateInJson(text: string, paths: readonly Key[][]): Span[] {
  const top: Wanted = { key: 0, value: 0 };
  const spans = paths.map((path) => path.reduce(branch, top));
  const open: OpenContainer[] = [];
  let current: OpenContainer = { wanted: undefined, index: undefined };
  let member: Wanted | undefined = top;
  let keyStart: number | undefined;

  function startValue(start: number): Wanted | undefined {
    const wanted = current.index === undefined ? member : current.wanted?.below?.get(current.index++);
    if (wanted) {
      wanted.key = keyStart ?? start;
      wanted.value = start;
    }
    keyStart = undefined;
    return wanted;
  }

  scanJson(text, {
    key(start, end) {
      member = current.wanted?.below?.get(readKey(text, start, end));
      keyStart = start;
    },
    scalar: startValue,
    open(start, isArray) {
      const wanted = startValue(start);
      if (wanted?.below === undefined) {
        return "skip";
      }
      open.push(current);
      current = { wanted, index: isArray ? 0 : undefined };
      return undefined;
    },
    close() {
      current = open.pop() ?? current;
    },
  });
  return spans;
}

function branch(parent: Wanted, key: Key): Wanted {
  parent.below ??= new Map();
  const child = parent.below.get(key) ?? { key: 0, value: 0 };
  parent.below.set(key, child);
  return child;
}
