// A file of its own lets the bundler leave the rest of Zod out.
export { toJSONSchema } from "zod/v4/core";
