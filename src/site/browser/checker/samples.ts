import { packageVersion } from "../../../package/edition.js";

const limit = { name: "limit", schema: { type: "integer" } };
const species = { name: "species", required: true, schema: { type: "string" } };

function petStore(version: string, method: object): string {
  const document = {
    openrpc: packageVersion.replace(/^(\d+\.\d+).*/, "$1.0"),
    info: { title: "Pet store", version },
    methods: [{ name: "findPets", ...method }],
    components: { schemas: { Pets: { type: "array" } } },
  };
  return JSON.stringify(document, null, 2);
}

function resultOf(schema: string): object {
  return { name: "pets", schema: { $ref: `#/components/schemas/${schema}` } };
}

export function faultySample(): string {
  return petStore("1.0.0", { paramsStructure: "by-name", params: [limit, species], result: resultOf("Pet") });
}

/** Two versions of a document, with one breaking change and one safe one. */
export function samplePair(): [string, string] {
  const bounded = { ...limit, schema: { type: "integer", maximum: 100 } };
  const colour = { name: "colour", schema: { type: "string" } };
  return [
    petStore("1.0.0", { params: [species, limit], result: resultOf("Pets") }),
    petStore("1.1.0", { params: [species, bounded, colour], result: resultOf("Pets") }),
  ];
}
