#!/usr/bin/env node
// Most of a command's time is start-up. So this file is CommonJS, which Node.js starts sooner, and it runs a
// frequent command from a bundle of its own, with the bytecode that V8 made of it when it was bundled.
const { existsSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

// Node.js 20 optimises so early that a short run pays for it and ends before it gains. Later ones lack the flag.
// `verify` runs long, and gains.
if (process.versions.v8.startsWith("11.3.") && process.argv[2] !== "verify") {
  require("node:v8").setFlagsFromString("--interrupt-budget=1500000");
}

const folder = join(__dirname, "../dist/cli");
const isRecording = Boolean(process.env.OPENRPC_SPEC_RECORD_BYTECODE);
const isDebugging = Boolean(process.env.OPENRPC_SPEC_DEBUG);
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
  const cacheFile = `${file}.${process.versions.v8}-${process.arch}.cache`;
  if (!isRecording && !existsSync(cacheFile)) {
    require("node:module").enableCompileCache?.();
    return require(file);
  }
  const code = readFileSync(file);
  const script = new Script(`(function (module, exports, require, __filename) {${code}\n})`, {
    filename: file,
    cachedData: isRecording ? undefined : readBytecode(cacheFile, code),
  });
  if (isRecording) {
    process.on("exit", () => {
      writeFileSync(`${cacheFile}.${process.pid}`, Buffer.concat([script.createCachedData(), code]));
      renameSync(`${cacheFile}.${process.pid}`, cacheFile);
    });
  }
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, bundle.exports, load, file);
  return bundle.exports;
}

/** V8 compares only the length of the code. So a cache file ends in the code that it was made from. */
function readBytecode(cacheFile, code) {
  const cache = readFileSync(cacheFile);
  return cache.subarray(-code.length).equals(code) ? cache.subarray(0, -code.length) : undefined;
}

function start() {
  // Only the bundle of all commands has a source map.
  const command = !isDebugging && /^[a-z]+$/.test(process.argv[2] ?? "") ? process.argv[2] : "all";
  const entry = [`./${command}.cjs`, "./all.cjs"].find((name) => existsSync(join(folder, name)));
  if (entry === undefined) {
    throw new Error("The command is not built yet. Run `npm ci` in its repository.");
  }
  if (isDebugging) {
    process.setSourceMapsEnabled(true);
  }
  load(entry);
}

try {
  start();
} catch (error) {
  console.error(`openrpc-spec: ${isDebugging ? error.stack : error.message}`);
  process.exitCode = 2;
}
