/** The sentences in an object's section that say which keys it takes besides its fields. */
export const objectPhrases = {
  extensible: /^This object (?:MAY|may|can) (?:carry|be extended (?:with|by|through|using)) /,
  open: /^This object is open\b/,
} as const;
