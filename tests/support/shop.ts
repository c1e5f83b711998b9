import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { freePort, launch, run } from "./processes";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** A project of its own, whose extensions use every extension point. */
export const exampleProject = path.join(checkout, "tests/example");

export const bin = path.join(checkout, "app/cli/bin.js");

/** Keeps a test away from whatever a developer's environment or `.env` names. */
export const NO_SERVICES = {
  REDIS_URL: "",
  DATABASE_URL: "",
  SMTP_URL: "",
  FRONT_COMMERCE_MEDIA_DIR: "",
  FRONT_COMMERCE_S3_URL: "",
  FRONT_COMMERCE_S3_ACCESS_KEY_ID: "",
  FRONT_COMMERCE_S3_SECRET_ACCESS_KEY: "",
};

export interface ShopOptions {
  /** The project's folder. This checkout by default. */
  project?: string;
  command?: "start" | "dev";
  /** The arguments of each `devanture import` to run first. With none, the shop is the demo. */
  imports?: string[][];
  env?: Record<string, string>;
}

export type RunningShop = Awaited<ReturnType<typeof startShop>>;

/** Runs the real command, on a free port and with a data folder of its own. */
export async function startShop(options: ShopOptions = {}) {
  const { project: cwd = checkout, command = "start", imports = [] } = options;
  const dataDir = mkdtempSync(path.join(tmpdir(), "devanture-shop-"));
  const port = await freePort();
  const env = {
    FRONT_COMMERCE_PORT: String(port),
    FRONT_COMMERCE_DATA_DIR: dataDir,
    FRONT_COMMERCE_URL: "",
    // Tests and benchmarks place many orders from one address.
    FRONT_COMMERCE_ORDER_LIMITS: "off",
    ...NO_SERVICES,
    ...options.env,
  };
  const cli = (...args: string[]) => run(process.execPath, [bin, ...args], { cwd, env });

  for (const args of imports) {
    const { code, output } = await cli("import", ...args);
    if (code !== 0) throw new Error(`The import failed:\n${output}`);
  }
  const server = launch(process.execPath, [bin, command], { cwd, env });
  await server.printed(/The shop is open/);

  return {
    url: `http://localhost:${port}`,
    dataDir,
    pid: server.child.pid,
    /** Runs another `devanture` command on this shop's data. */
    cli,
    log: server.output,
    async stop() {
      await server.stop();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
