import { bundle } from "./bundle/bundle.js";

await bundle({ types: process.argv.includes("--types") });
