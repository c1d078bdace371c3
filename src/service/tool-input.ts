/** The name of a served tool's one parameter. */
export const inputParam = "input";

/** The extension that marks that parameter, so that a generated tool takes the same input as the served one. */
export const inputMark = "x-tool-input";
