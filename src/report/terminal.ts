const colourCodes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;

export type Paint = (colour: keyof typeof colourCodes, text: string) => string;

export function painter(useColour: boolean): Paint {
  return (colour, text) => (useColour ? `\u001b[${colourCodes[colour]}m${text}\u001b[0m` : text);
}

/** Replaces the characters with which a user's text could start a line or steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    /\s/.test(character) ? " " : "\ufffd",
  );
}
