import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { startShop, type RunningShop } from "../support/shop";
import { copyOf, isListed, LUMA, lumaRows, WITH_VARIANTS, writeLargeCatalog } from "./catalog-data";
import { megabytesOf } from "./memory";
import { atMost, median, type Result } from "./result";

const WARM_UP = 40;
const ROUNDS = 120;
const MAX_RATIO = 3;
const MAX_MEGABYTES = 400;

type Servers = Record<"luma" | "large", Pick<RunningShop, "url" | "pid">>;
type PathOf = (round: number, server: keyof Servers) => string;

/** No listing or search is asked for twice, so that a cache of results can't answer it. */
function pagesOf(copies: number): Record<string, PathOf> {
  const products = lumaRows().filter(isListed);
  const pick = <T>(items: T[], round: number) => items[round % items.length];
  const unique = (round: number) => `price_max=${1000 + round}`;
  const words = (round: number) => pick(products, round).name.match(/[A-Za-z]+/g) ?? [];
  const sorts = ["price-asc", "name", "newest", "price-desc"];
  return {
    "Category page": (round) => `/women/tops.html?${unique(round)}&page=${1 + (round % 2)}`,
    "Whole catalogue, filtered and sorted": (round) =>
      `/search?color=Blue&color=Black&size=M&sort=${pick(sorts, round)}&${unique(round)}`,
    "Product page": (round, server) => {
      const { sku } = pick(products, round);
      const copy = WITH_VARIANTS * (round % Math.floor(copies / WITH_VARIANTS));
      return `/product/${server === "luma" ? sku : copyOf(sku, copy)}`;
    },
    "Search page": (round) => `/search?q=${words(round).at(-1)}&${unique(round)}`,
    Suggestions: (round) =>
      `/api/suggestions?q=${words(round)
        .join(" ")
        .slice(0, 3 + (round % 9))}`,
  };
}

async function time(url: string): Promise<number> {
  const start = performance.now();
  const response = await fetch(url);
  await response.arrayBuffer();
  if (response.status !== 200) throw new Error(`${url} answered ${response.status}.`);
  return performance.now() - start;
}

/** The two servers take turns, so that the machine's noise falls on both alike. */
export async function compare(servers: Servers, copies: number): Promise<Result[]> {
  const results: Result[] = [];
  const memory = { luma: 0, large: 0 };
  for (const [name, pathOf] of Object.entries(pagesOf(copies))) {
    const times = { luma: [], large: [] };
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      for (const server of ["luma", "large"] as const) {
        const { url, pid } = servers[server];
        const elapsed = await time(`${url}/${round % 3 ? "en" : "fr"}${pathOf(round, server)}`);
        if (round >= WARM_UP) times[server].push(elapsed);
        if (round % 20 === 0) memory[server] = Math.max(memory[server], megabytesOf(pid));
      }
    }
    const [luma, large] = [median(times.luma), median(times.large)];
    results.push(
      atMost(
        `${name}: 100,000 products against Luma`,
        large / luma,
        MAX_RATIO,
        `medians of ${large.toFixed(1)} ms and ${luma.toFixed(1)} ms`,
      ),
    );
  }
  results.push(
    atMost(
      "Server memory on 100,000 products, in MB",
      memory.large,
      MAX_MEGABYTES,
      `highest resident size seen; ${memory.luma.toFixed(0)} MB on Luma`,
    ),
  );
  return results;
}

export default async function benchmarkCatalog(): Promise<Result[]> {
  const folder = await mkdtemp(path.join(tmpdir(), "devanture-bench-"));
  let luma: RunningShop | undefined;
  let large: RunningShop | undefined;
  try {
    const file = path.join(folder, "products.csv");
    const { copies } = await writeLargeCatalog(file);
    large = await startShop({ imports: [[file]] });
    luma = await startShop({ imports: [[LUMA]] });
    return await compare({ luma, large }, copies);
  } finally {
    await Promise.all([luma?.stop(), large?.stop()]);
    await rm(folder, { recursive: true, force: true });
  }
}
