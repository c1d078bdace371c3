import { refreshSchemaFolder } from "../src/generate/schema-folder.js";
import { readSettings } from "../src/project/settings.js";
import { readSpec } from "../src/spec/read.js";

await refreshSchemaFolder(".", readSpec("."), readSettings("."));
