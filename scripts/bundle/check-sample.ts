const to = (name: string): object => ({ $ref: `#/components/schemas/${name}` });

const schemas = {
  hex: { title: "Hex", type: "string", pattern: "^0x(0|[0-9a-f]{1,8})$", minLength: 3 },
  ratio: { type: "number", minimum: 0, maximum: 1 },
  entry: {
    type: "object",
    allOf: [{ required: ["id"] }],
    properties: {
      id: { ...to("hex"), type: "string" },
      kind: { enum: ["a", "b"], default: "a" },
      ratios: { type: "array", items: to("ratio"), minItems: 1, maxItems: 4, uniqueItems: true },
    },
    propertyNames: { pattern: "^[a-z]+$" },
    additionalProperties: false,
    name: "entry",
  },
  any: { oneOf: [{ type: "null" }, to("entry"), { anyOf: [{ const: 1 }, { required: ["b"], not: {} }] }] },
};

const values = [{ id: "0x1", kind: "a", ratios: [2 / 3] }, { id: "0xg" }, { id: "0x1", kind: "c" }, [], null];

/** What large generated documents have and a small one lacks: unions, patterns, long numbers and unfit examples. */
export const checkSample = {
  openrpc: "1.4.0",
  info: { title: "Sample", version: "1", license: { name: "CC0", url: "https://example.org/" } },
  methods: [
    {
      name: "get",
      externalDocs: { url: "https://example.org/get" },
      params: [{ name: "entry", required: true, schema: to("entry") }],
      result: { name: "found", schema: to("any") },
      errors: [-32000, 3].map((code) => ({ code, message: "Failed." })),
      examples: values.map((value, index) => ({
        name: "sample",
        params: index < 4 ? [{ name: index > 0 ? "entry" : "first", value }] : [],
        result: { name: "found", value },
      })),
    },
  ],
  components: { schemas },
};
