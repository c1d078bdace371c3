#!/usr/bin/env node
// Most of a command's time is start-up. So this file is CommonJS, which Node.js starts sooner, and it runs a
// frequent command from a bundle of its own, with the bytecode that V8 made of it when it was bundled.
const { existsSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

// Node.js 20 optimises so early that a short run pays for it and ends before it gains. Later ones lack the flag.
if (process.versions.v8.startsWith("11.3.")) {
  require("node:v8").setFlagsFromString("--interrupt-budget=1500000");
}

const folder = join(__dirname, "../dist/cli");
const isRecording = Boolean(process.env.OPENRPC_SPEC_RECORD_BYTECODE);
// Bytecode costs time to load, and a build of the pages alone needs half of it.
const variant = process.argv.includes("--no-schema") && process.argv[2] === "build" ? "pages-" : "";
const loaded = new Map();

/** `require` for the bundles, which name each other by relative paths. */
function load(id) {
  if (!id.startsWith("./")) {
    return require(id);
  }
  if (!loaded.has(id)) {
    loaded.set(id, runBundle(join(folder, id)));
  }
  return loaded.get(id);
}

function runBundle(file) {
  const bytecode = `${file}.${variant}${process.versions.v8}-${process.arch}.cache`;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  if (cachedData === undefined && !isRecording) {
    require("node:module").enableCompileCache?.();
    return require(file);
  }
  const source = `(function (module, exports, require, __filename) {${readFileSync(file, "latin1")}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  if (isRecording) {
    process.on("exit", () => {
      writeFileSync(`${bytecode}.${process.pid}`, script.createCachedData());
      renameSync(`${bytecode}.${process.pid}`, bytecode);
    });
  }
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, bundle.exports, load, file);
  return bundle.exports;
}

const command = /^[a-z]+$/.test(process.argv[2] ?? "") ? process.argv[2] : "all";
const entry = [`./${command}.cjs`, "./all.cjs"].find((name) => existsSync(join(folder, name)));
if (entry === undefined) {
  console.error("openrpc-spec: The command is not built yet. Run `npm ci` in its repository.");
  process.exitCode = 2;
} else {
  load(entry);
}
