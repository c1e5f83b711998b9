import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { startPostgres } from "../support/postgres";
import benchImport from "./import";
import type { Result } from "./result";

const TICKS_PER_SECOND = 100;

/** A connection is a process, whose time Linux adds to the server's once it has ended. */
async function cpuOfConnections(pid: number): Promise<number> {
  await sleep(1000);
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(" ").slice(15, 17);
  return (Number(user) + Number(system)) / TICKS_PER_SECOND;
}

export default async function benchImportOnPostgres(): Promise<Result[]> {
  const postgres = await startPostgres({ durable: true });
  try {
    return await benchImport({
      name: "PostgreSQL",
      createDatabase: () => postgres.createDatabase(),
      cpuSeconds: () => cpuOfConnections(postgres.pid()),
    });
  } finally {
    await postgres.stop();
  }
}
