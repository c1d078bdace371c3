import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";

/** It has a file of its own so that zlib is loaded only for a compressed recording. */
export function gunzip(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  // zlib works on a chunk while the next is read, perhaps into the same memory.
  async function* copies(): AsyncIterable<Buffer> {
    for await (const chunk of chunks) {
      yield Buffer.from(chunk);
    }
  }
  // A failure reaches whoever reads the last stream.
  return pipeline(copies(), createGunzip(), () => {});
}
