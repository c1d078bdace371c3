// Gives @open-rpc/schema-utils-js the command line that `openrpc-spec conformance` scores.
import { dirname, resolve } from "node:path";
import { parseOpenRPCDocument } from "@open-rpc/schema-utils-js";

const path = resolve(process.argv[2]);
// The library resolves references to files against the working directory.
process.chdir(dirname(path));
await parseOpenRPCDocument(path);
