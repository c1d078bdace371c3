/** A document as text, so that no number in `schema` passes through a double. */
export function withParam(schema: string | object, components = "{}") {
  const text = typeof schema === "string" ? schema : JSON.stringify(schema);
  const method = `{"name": "m", "params": [{"name": "p", "required": true, "schema": ${text}}]}`;
  return withMethods(`[${method}]`, components);
}

export function withMethods(methods: string | object[], components = "{}") {
  const text = typeof methods === "string" ? methods : JSON.stringify(methods);
  const info = '{"title": "", "version": ""}';
  return {
    content: `{"openrpc": "1.4.0", "info": ${info}, "methods": ${text}, "components": ${components}}`,
  };
}
