import { appendFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";
import { put } from "./inputs.js";
import { ours, type Race } from "./measure.js";

type Exchange = [request: object, reply: object];

const calls = 100_000;

const isbn = { name: "isbn", required: true, schema: { type: "string", pattern: "^[0-9]{13}$" } };
const book = { $ref: "#/components/schemas/Book" };
const library = {
  openrpc: "1.4.0",
  info: { title: "Library", version: "1" },
  methods: [
    {
      name: "getBook",
      params: [isbn],
      result: { name: "book", schema: { oneOf: [{ type: "null" }, book] } },
    },
    {
      name: "search",
      params: [{ name: "limit", schema: { type: "integer", minimum: 1, maximum: 100 } }],
      result: { name: "books", schema: { type: "array", items: book } },
    },
  ],
  components: {
    schemas: {
      Book: {
        type: "object",
        required: ["isbn", "title"],
        additionalProperties: false,
        properties: {
          isbn: isbn.schema,
          title: { type: "string", minLength: 1 },
          pages: { type: "integer", minimum: 1 },
          state: { enum: ["on the shelf", "on loan"] },
        },
      },
    },
  },
};

/** One call in ten breaks the document, and is refused. */
function libraryExchange(id: number): Exchange {
  const found = { isbn: String(9780000000000 + id), title: `Volume ${id}`, pages: 200, state: "on loan" };
  if (id % 10 === 0) {
    return [{ method: "getBook", params: [id] }, { error: { code: -32602, message: "Invalid params" } }];
  }
  return id % 3 === 0
    ? [{ method: "search", params: { limit: 3 } }, { result: [found, found, found] }]
    : [{ method: "getBook", params: [found.isbn] }, { result: found }];
}

function readExchanges(folder: string): Exchange[] {
  return readdirSync(folder).map((name) => {
    const lines = readFileSync(join(folder, name), "utf8").split("\n");
    return lines.filter((line) => /^(>>|<<)/.test(line)).map((line) => JSON.parse(line.slice(2))) as Exchange;
  });
}

function writeRecording(path: string, exchangeOf: (id: number) => Exchange): string {
  put(path, "");
  const atOnce = 1_000;
  for (let first = 0; first < calls; first += atOnce) {
    const lines = Array.from({ length: atOnce }, (_, offset) => first + offset).flatMap((id) =>
      exchangeOf(id).map((message) => `${JSON.stringify({ jsonrpc: "2.0", ...message, id })}\n`),
    );
    appendFileSync(path, lines.join(""));
  }
  return path;
}

/** `verify` beside a plain Ajv script: on small calls, and on Ethereum's recordings over and over if they are there. */
export function verifyRaces(realFiles: string, scratch: string): Race[] {
  function race(name: string, document: string, exchangeOf: (id: number) => Exchange): Race {
    const recording = writeRecording(join(scratch, `${name}.jsonl`), exchangeOf);
    return {
      name: `\`verify\`, 100,000 ${name} calls`,
      first: ours("verify", document, recording),
      second: [packagePath("scripts/bench/plain-ajv.cjs"), document, recording],
      target: 1.5,
    };
  }
  const races = [race("small", put(join(scratch, "library.json"), JSON.stringify(library)), libraryExchange)];
  const folder = join(realFiles, "recordings/ethereum");
  if (existsSync(folder)) {
    const exchanges = readExchanges(folder);
    const document = join(realFiles, "corpus/ethereum+execution-apis/refs-openrpc.json");
    races.push(race("Ethereum", document, (id) => exchanges[id % exchanges.length] as Exchange));
  }
  return races;
}
