import { tmpdir } from "node:os";
import { freePort, launch } from "./processes";

/** A real Redis of the test's own, which stores nothing on disk. */
export async function startRedis(port?: number) {
  port ??= await freePort();
  const args = ["--port", String(port), "--bind", "127.0.0.1", "--save", ""];
  const server = launch("redis-server", args, { cwd: tmpdir() });
  await server.printed(/Ready to accept connections/);
  return { ...server, port, url: `redis://127.0.0.1:${port}` };
}
