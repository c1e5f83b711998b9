import { setFlagsFromString } from "node:v8";
import type { Database } from "../database/schema";

const LARGE_CATALOG = 20_000;
const FLAG = "--heap-growing-percent";

let isLimited = process.execArgv.some((argument) => argument.startsWith(FLAG));

/**
 * V8 lets garbage pile up to several times what is alive before it collects. Beside a large
 * catalogue that is hundreds of megabytes, so there it is told to collect sooner.
 */
export async function limitHeapGrowth(db: Database): Promise<void> {
  if (isLimited) return;
  const beyond = await db
    .selectFrom("products")
    .select("id")
    .limit(1)
    .offset(LARGE_CATALOG)
    .execute();
  if (beyond.length === 0) return;
  setFlagsFromString(`${FLAG}=30`);
  isLimited = true;
}
