import { specLink } from "../../package/edition.js";

const draft07 = /^https?:\/\/(json-schema\.org\/draft-07\/schema|meta\.json-schema\.tools\/)$/;
const metaSchema =
  /^https?:\/\/(meta\.open-rpc\.org\/|raw\.githubusercontent\.com\/open-rpc\/meta-schema\/[^/]+\/schema\.json)$/;

/** The schemas that need no network, by their well-known URLs. */
export async function builtInSchema(url: string): Promise<object | undefined> {
  if (draft07.test(url)) {
    return (await import("ajv/dist/refs/json-schema-draft-07.json", { with: { type: "json" } })).default;
  }
  if (metaSchema.test(url) || url === new URL("schema.json", specLink("")).href) {
    return (await import("../../../schema/schema.json", { with: { type: "json" } })).default;
  }
  return undefined;
}
