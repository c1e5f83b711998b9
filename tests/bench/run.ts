import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { sharedData } from "../support/requirements";
import type { Result } from "./result";

const SUITES = [
  "navigation",
  "first-load",
  "throughput",
  "resize",
  "catalog",
  "import",
  "import-postgres",
  "wysiwyg",
  "sitemap",
  "soak",
];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SUITES.includes(name));
if (unknown)
  throw new Error(`There is no benchmark "${unknown}". Choose among: ${SUITES.join(", ")}.`);
if (!existsSync(sharedData))
  throw new Error(`The benchmark reads the Luma catalogue in ${sharedData}, which is missing.`);

const figure = (value: number) =>
  String(value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

async function runSuite(suite: string) {
  const results: Result[] = await (await import(`./${suite}.ts`)).default();
  for (const { measure, value, target, met, detail = "" } of results) {
    console.log(`| ${[measure, figure(value), target, met ? "yes" : "NO", detail].join(" | ")} |`);
    if (!met) process.exitCode = 1;
  }
}

// Each suite has a process of its own, so that none inherits another's heap.
if (process.env.BENCH_SUITE) {
  await runSuite(process.env.BENCH_SUITE);
} else {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log("| Measure | Result | Target | Met | Detail |\n| --- | --- | --- | --- | --- |");
  for (const suite of asked.length > 0 ? asked : SUITES) {
    const env = { ...process.env, BENCH_SUITE: suite };
    const command = ["run", "--silent", "bench"];
    if (spawnSync("npm", command, { env, stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}
