import { setImmediate as nextTurn } from "node:timers/promises";
import pino from "pino";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startRedis } from "../../tests/support/redis";
import { lacksRedis } from "../../tests/support/requirements";
import { connectRedis } from "./connect-redis";

describe.skipIf(lacksRedis())("a connection to Redis", () => {
  let server, redis;
  beforeAll(async () => {
    server = await startRedis();
    redis = await connectRedis(server.url, pino({ level: "silent" }), "");
  });
  afterAll(async () => {
    redis.disconnect();
    await server.stop("SIGKILL");
  });

  test("gets the answer that came while our own process was stalled", async () => {
    // From here, timers run before sockets are read.
    await nextTurn();
    const answer = redis.ping();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500);
    expect(await answer).toBe("PONG");
    expect(await redis.ping()).toBe("PONG");
  });

  test("fails a command that a frozen server owes, and works again once it thaws", async () => {
    server.child.kill("SIGSTOP");
    await expect(redis.ping()).rejects.toThrow();
    await expect(redis.ping()).rejects.toThrow("Stream isn't writeable");
    server.child.kill("SIGCONT");
    await expect.poll(() => redis.ping(), { timeout: 20_000 }).toBe("PONG");
  });
});
