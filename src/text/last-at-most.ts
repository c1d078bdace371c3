/** In a list that is sorted by `keyOf`, the index of the last item whose key is at most `limit`, or -1. */
export function lastAtMost<T>(items: readonly T[], limit: number, keyOf: (item: T) => number): number {
  let low = -1;
  let high = items.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (keyOf(items[middle] as T) <= limit) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}
