import { execFileSync } from "node:child_process";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";
import { freePort, launch } from "./processes";
import { postgresBin } from "./requirements";

/** PostgreSQL refuses to run as root. */
function account() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"]));
  return { uid: id("-u"), gid: id("-g") };
}

/** A real PostgreSQL of the test's own, on a free port. */
export async function startPostgres() {
  const folder = mkdtempSync(path.join(tmpdir(), "devanture-postgres-"));
  const as = { ...account(), cwd: folder };
  if (as.uid !== undefined) chownSync(folder, as.uid, as.gid);
  const bin = (name: string) => path.join(postgresBin()!, name);
  const init = ["-D", "data", "-U", "shop", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"];
  execFileSync(bin("initdb"), init, as);

  const port = await freePort();
  const urlOf = (database: string) => `postgres://shop@127.0.0.1:${port}/${database}`;
  async function run() {
    const args = ["-D", "data", "-p", String(port), "-h", "127.0.0.1", "-k", "", "-F"];
    const started = launch(bin("postgres"), args, as);
    await started.printed(/ready to accept connections/);
    return started;
  }
  let server = await run();
  let databases = 0;

  /** SIGINT drops the clients, where SIGTERM would wait for them. */
  const pause = () => server.stop("SIGINT");

  return {
    /** The URL of a new, empty database. */
    async createDatabase() {
      const name = `shop${++databases}`;
      const client = new pg.Client(urlOf("postgres"));
      await client.connect();
      await client.query(`create database ${name}`).finally(() => client.end());
      return urlOf(name);
    },
    pause,
    async resume() {
      server = await run();
    },
    async stop() {
      await pause();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
