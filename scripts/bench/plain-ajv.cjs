// What a team writes when it has no `verify`: it streams JSON Lines, pairs replies by id, and validates each
// parameter and result with Ajv, compiling a method's schemas when the method is first called.
const { createReadStream, readFileSync } = require("node:fs");
const { createInterface } = require("node:readline");
const { Ajv } = require("ajv");

const [documentPath, recordingPath] = process.argv.slice(2);
const document = JSON.parse(readFileSync(documentPath, "utf8"));
const ajv = require("ajv-formats")(new Ajv({ strict: false, validateSchema: false }));
ajv.addSchema(document, "document");

const validators = new Map();
const waiting = new Map();
let faults = 0;

function validatorsOf(name) {
  if (!validators.has(name)) {
    const index = document.methods.findIndex((method) => method.name === name);
    const compile = (path) => ajv.compile({ $ref: `document#/methods/${index}/${path}/schema` });
    const params = document.methods[index].params.map((param, at) => ({
      ...param,
      fits: compile(`params/${at}`),
    }));
    validators.set(name, { params, result: compile("result") });
  }
  return validators.get(name);
}

function judge(message) {
  if (message.method !== undefined) {
    const { params, result } = validatorsOf(message.method);
    const values = message.params ?? [];
    const fits = params.every((param, index) => {
      const value = values[Array.isArray(values) ? index : param.name];
      return value === undefined ? !param.required : param.fits(value);
    });
    waiting.set(message.id, { fits, result });
    return;
  }
  const { fits, result } = waiting.get(message.id);
  waiting.delete(message.id);
  if (message.error === undefined && !(fits && result(message.result))) {
    faults += 1;
  }
}

createInterface({ input: createReadStream(recordingPath) })
  .on("line", (line) => judge(JSON.parse(line)))
  .on("close", () => {
    console.log(`${faults} faults`);
    process.exitCode = faults > 0 ? 1 : 0;
  });
