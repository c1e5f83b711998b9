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

/** Runs one statement on a connection of its own. */
export async function query(url: string, text: string, values?: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

/** A real PostgreSQL of the test's own, on a free port. Only a `durable` one waits for the disk. */
export async function startPostgres({ durable = false } = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "devanture-postgres-"));
  const as = { ...account(), cwd: folder };
  if (as.uid !== undefined) chownSync(folder, as.uid, as.gid);
  const bin = (name: string) => path.join(postgresBin()!, name);
  const init = ["-D", "data", "-U", "shop", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"];
  execFileSync(bin("initdb"), init, as);

  const port = await freePort();
  const urlOf = (database: string) => `postgres://shop@127.0.0.1:${port}/${database}`;
  async function run() {
    const args = ["-D", "data", "-p", String(port), "-h", "127.0.0.1", "-k", ""];
    if (!durable) args.push("-F");
    const started = launch(bin("postgres"), args, as);
    await started.printed(/ready to accept connections/);
    return started;
  }
  let server = await run();
  let databases = 0;
  let frozen: number[] = [];

  function thaw() {
    for (const pid of frozen.splice(0)) process.kill(pid, "SIGCONT");
  }

  /** SIGINT drops the clients, where SIGTERM would wait for them. SIGQUIT is a crash. */
  function pause(signal: NodeJS.Signals = "SIGINT") {
    thaw();
    return server.stop(signal);
  }

  return {
    /** The URL of a new, empty database. By default it sorts text as most hosts' databases do. */
    async createDatabase(options = "locale_provider icu icu_locale 'en-US'") {
      const name = `shop${++databases}`;
      await query(urlOf("postgres"), `create database ${name} template template0 ${options}`);
      return urlOf(name);
    },
    pid: () => server.child.pid!,
    pause,
    async resume() {
      server = await run();
    },
    /** Its connections stay open and nothing answers, as when its machine hangs. */
    async freeze() {
      const client = new pg.Client(urlOf("postgres"));
      await client.connect();
      frozen = [server.child.pid!];
      server.child.kill("SIGSTOP");
      const others = "select pid from pg_stat_activity where pid <> pg_backend_pid()";
      const { rows } = await client.query(others).finally(() => client.end());
      for (const { pid } of rows) {
        process.kill(pid, "SIGSTOP");
        frozen.push(pid);
      }
    },
    thaw,
    async stop() {
      await pause();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
