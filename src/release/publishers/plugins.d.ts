// These packages ship no types.

declare module "@semantic-release/github" {
  export function verifyConditions(config: object, context: object): Promise<void>;
  export function publish(config: object, context: object): Promise<unknown>;
}

declare module "@semantic-release/npm" {
  export function verifyConditions(config: object, context: object): Promise<void>;
  export function publish(config: object, context: object): Promise<unknown>;
}
