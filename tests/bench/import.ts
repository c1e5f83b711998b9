import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { stringify } from "csv-stringify";
import { run } from "../support/processes";
import { bin, checkout, NO_SERVICES } from "../support/shop";
import { atMost, type Result } from "./result";
import { LUMA, lumaRows } from "./catalog-data";

/** Of Luma's 1,994 rows, so 9,970 and 101,694 products. */
const FEW_COPIES = 5;
const MANY_COPIES = 51;
/** The time per product may grow by this much, for the indexes' depth and the machine's noise. */
const MAX_GROWTH = 1.3;

const REPORT_USAGE = `data:text/javascript,process.on("exit", () =>
  console.log("usage", JSON.stringify(process.resourceUsage())))`;

export interface Engine {
  name: string;
  /** The URL of an empty database, or none for the embedded one. */
  createDatabase(): Promise<string>;
  /** What a database server has used so far. */
  cpuSeconds(): Promise<number>;
}

const SQLITE: Engine = {
  name: "SQLite",
  createDatabase: async () => "",
  cpuSeconds: async () => 0,
};

/** Whole copies, with all 70 columns, the variants, and categories of their own. */
async function writeCopies(file: string, copies: number): Promise<string> {
  const luma = lumaRows();
  function* rows() {
    for (let copy = 0; copy < copies; copy++) {
      for (const row of luma) {
        yield {
          ...row,
          sku: `${copy}-${row.sku}`,
          name: `${row.name} ${copy}`,
          url_key: row.url_key && `${row.url_key}-${copy}`,
          categories: row.categories.replaceAll("Default Category/", `$&Range ${copy}/`),
          configurable_variations: row.configurable_variations.replaceAll("sku=", `sku=${copy}-`),
        };
      }
    }
  }
  await pipeline(rows(), stringify({ header: true }), createWriteStream(file));
  return file;
}

/** The real command, start-up included, into an empty shop. */
async function measure(file: string, folder: string, engine: Engine) {
  const env = {
    ...NO_SERVICES,
    FRONT_COMMERCE_DATA_DIR: await mkdtemp(path.join(folder, "data-")),
    DATABASE_URL: await engine.createDatabase(),
  };
  const serverBefore = await engine.cpuSeconds();
  const args = ["--import", REPORT_USAGE, bin, "import", file];
  const start = performance.now();
  const { code, output } = await run(process.execPath, args, { cwd: checkout, env });
  const seconds = (performance.now() - start) / 1000;
  const [, imported] = /^Imported ([\d,]+) product/m.exec(output) ?? [];
  if (code !== 0 || !imported) throw new Error(`The import failed:\n${output}`);
  const usage = JSON.parse(/^usage (.*)/m.exec(output)![1]);
  const server = (await engine.cpuSeconds()) - serverBefore;
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1e6 + server;
  const share = server > 0 ? `, of which ${server.toFixed(1)} in ${engine.name}` : "";
  return {
    seconds,
    cpu,
    products: Number(imported.replaceAll(",", "")),
    megabytes: usage.maxRSS / 1024,
    detail: `${imported} products, ${cpu.toFixed(1)} s of CPU${share}`,
  };
}

export default async function benchImport(engine = SQLITE): Promise<Result[]> {
  const folder = await mkdtemp(path.join(tmpdir(), "devanture-bench-"));
  const ofCopies = async (copies: number) =>
    measure(await writeCopies(path.join(folder, `${copies}.csv`), copies), folder, engine);
  try {
    // The first command of a checkout compiles its sources.
    await measure(LUMA, folder, engine);
    const luma = await measure(LUMA, folder, engine);
    const few = await ofCopies(FEW_COPIES);
    const many = await ofCopies(MANY_COPIES);
    // Taking Luma's run away takes the start-up away, which would flatter the ratio.
    const costOf = ({ cpu, products }: typeof luma) =>
      (cpu - luma.cpu) / (products - luma.products);
    const growth = costOf(many) / costOf(few);
    return [
      atMost("Import of Luma, photos aside (s)", luma.seconds, 10, luma.detail),
      atMost("Import of 100,000 products (s)", many.seconds, 60, many.detail),
      atMost("Import of 100,000 products, peak memory (MB)", many.megabytes, 500, many.detail),
      atMost("Import's CPU time per product, 100,000 ÷ 10,000", growth, MAX_GROWTH, few.detail),
    ].map((result) => ({ ...result, measure: `${engine.name}: ${result.measure}` }));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
