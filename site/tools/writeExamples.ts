// Writes the tables in examples/. Run it through ./build.sh generate.
import { writeFileSync } from "node:fs";
import { exampleFiles } from "./examples";

for (const [path, text] of exampleFiles()) writeFileSync(path, text);
