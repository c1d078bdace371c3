/** "(Not machine-checkable.)", or with a reason after a colon. It covers the sentence that it follows. */
const markPattern = /\(not machine[- ]checkable(?:[:,;]((?:[^()]|\([^()]*\))*))?\.?\)/gi;

export interface UncheckableMark {
  start: number;
  end: number;
  reason?: string;
}

/** The marks in a text. One in a code span is only mentioned, so `masked` is what is searched. */
export function findUncheckableMarks(text: string, masked = text): UncheckableMark[] {
  if (!masked.includes("heckable")) {
    return [];
  }
  return [...masked.matchAll(markPattern)].map(({ 0: whole, 1: written = "", index }) => {
    const end = index + whole.length;
    const reason = text.slice(end - 1 - written.length, end - 1).trim();
    return { start: masked.slice(0, index).trimEnd().length, end, ...(reason && { reason }) };
  });
}

export function withoutUncheckableMarks(text: string, masked = text): string {
  return findUncheckableMarks(text, masked).reduceRight(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(end),
    text,
  );
}
