#!/usr/bin/env node
import { createJiti } from "jiti";

// The package ships as TypeScript, which Node 20 does not run by itself.
const jiti = createJiti(import.meta.url, { nativeModules: ["@react-router/dev"] });
const { main } = await jiti.import("./main.ts");
// The built server gets Node's own `import`: jiti's would answer a failure by compiling it again.
await main(process.argv, (url) => import(url));
