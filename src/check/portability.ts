const byText = "Tools that follow the OpenRPC project's text";
const byOlderText = "Tools that follow the OpenRPC project's 1.3 text";
const bySchema = "Tools that use the OpenRPC project's meta-schema, such as @open-rpc/schema-utils-js,";

/** Who objects to what this edition only advises against, by the anchor of the requirement. */
export const objections: Readonly<Record<string, string>> = {
  "contact-url": `${byText} refuse anything else.`,
  "contact-email": `${byText} refuse anything else.`,
  "license-name": `${byOlderText} demand it.`,
  "license-url": `${byText} refuse anything else.`,
  "server-name": `${byOlderText} demand it.`,
  "server-url-absolute": `${bySchema} can refuse it.`,
  "example-name": `${bySchema} demand it.`,
  "example-value": `${bySchema} demand it.`,
  "link-name": `${byOlderText} demand it.`,
  "tag-summary": `${bySchema} refuse it. Use \`description\`.`,
  "components-example-pairing-objects": `${bySchema} know it only as \`examplePairings\`.`,
  "open-object": `${byOlderText} refuse it.`,
  "reference-siblings": `${bySchema} refuse such keys.`,
};

/** A closing sentence, with its leading space, or nothing. */
export function whoObjects(anchor: string): string {
  return Object.hasOwn(objections, anchor) ? ` ${objections[anchor]}` : "";
}
