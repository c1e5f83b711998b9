import path from "node:path";
import { run } from "../support/processes";
import { findOnPath } from "../support/requirements";
import { checkout } from "../support/shop";
import { median } from "./result";

const ROUNDS = 3;
const SECONDS = 4;

export const BROWSER_HEADERS = {
  "Accept-Encoding": "gzip, deflate, br",
  "User-Agent": "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0",
};

export interface Load {
  url: string;
  headers?: Record<string, string>;
  /** Gives each request a query that no other has had. */
  unique?: boolean;
}

async function requestsPerSecond({ url, headers, unique }: Load): Promise<number> {
  const headerArgs = Object.entries({ ...BROWSER_HEADERS, ...headers }).flatMap(([name, value]) => [
    "-H",
    `${name}: ${value}`,
  ]);
  const script = unique ? ["-s", path.join(checkout, "tests/bench/unique.lua")] : [];
  const target = url.replace("localhost", "127.0.0.1");
  const { output } = await run("wrk", [
    "-t1",
    "-c32",
    `-d${SECONDS}s`,
    "--timeout",
    "10s",
    ...headerArgs,
    ...script,
    target,
  ]);
  const rate = /Requests\/sec:\s+([\d.]+)/.exec(output)?.[1];
  if (!rate || /Non-2xx|Socket errors/.test(output))
    throw new Error(`${url} failed under load:\n${output}`);
  return Number(rate);
}

/** After a round to warm up, the servers take turns, and each gets the median of its rounds. */
export async function compareRates<Name extends string>(
  loads: Record<Name, Load>,
): Promise<Record<Name, number>> {
  if (!findOnPath("wrk")) throw new Error("The benchmark needs wrk. Install it with apt or brew.");
  const rates = Object.entries<Load>(loads).map(([name, load]) => ({ name, load, rounds: [] }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { load, rounds } of rates) rounds.push(await requestsPerSecond(load));
  }
  return Object(
    Object.fromEntries(rates.map(({ name, rounds }) => [name, median(rounds.slice(1))])),
  );
}
