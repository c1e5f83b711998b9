import { once } from "node:events";
import type { Server } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, messageOf, UserError } from "../extension/user-error";
import type { Settings } from "../settings/settings";
import type { Application } from "./application";

/** Within the 30 seconds that orchestrators wait before they kill. */
const GRACE_MS = 20_000;

/** Longer than balancers keep an idle connection, or they would reuse one that we are closing. */
const KEEP_ALIVE_MS = 65_000;

/** Connections that wait to be accepted. Node's 511 would drop part of a burst. */
const BACKLOG = 4096;

type Work = Pick<Application, "announceStop" | "isBusy">;

async function drain(server: Server, work: Work | undefined): Promise<void> {
  server.close();
  const deadline = Date.now() + GRACE_MS;
  let isClosed = false;
  server.once("close", () => (isClosed = true));
  // Browsers open connections that they may never use. Those get a moment, and no more.
  for (let quiet = 0; Date.now() < deadline && quiet < (isClosed ? 1 : 20);) {
    server.closeIdleConnections();
    await sleep(25);
    quiet = work?.isBusy() ? 0 : quiet + 1;
  }
  server.closeAllConnections();
}

/** Listens until SIGINT or SIGTERM, then lets the requests under way finish. */
export async function listen(server: Server, settings: Settings, work?: Work): Promise<void> {
  const { port, host, url, shutdownDelay } = settings;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  try {
    await once(server.listen(port, host, BACKLOG), "listening");
  } catch (error) {
    const taken = codeOf(error) === "EADDRINUSE";
    throw new UserError(
      taken
        ? `Port ${port} is in use. Stop what runs there, or set FRONT_COMMERCE_PORT to another.`
        : `Can't listen on ${host}:${port} (${messageOf(error)}). ` +
            "Check FRONT_COMMERCE_HOST and FRONT_COMMERCE_PORT.",
    );
  }
  const stopped = new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
  console.log(`The shop is open at ${url}`);

  await stopped;
  work?.announceStop();
  await sleep(shutdownDelay * 1000);
  await drain(server, work);
}
