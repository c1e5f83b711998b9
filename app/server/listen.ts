import { once } from "node:events";
import type { Server } from "node:http";
import { UserError, messageOf } from "../extension/user-error";
import type { Settings } from "../settings/settings";

const GRACE_MS = 5000;

/** Listens until SIGINT or SIGTERM, then gives the requests under way a moment to finish. */
export async function listen(server: Server, { port, host, url }: Settings): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const taken = Reflect.get(Object(error), "code") === "EADDRINUSE";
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
  const closed = new Promise((resolve) => server.close(resolve));
  await Promise.race([closed, once(AbortSignal.timeout(GRACE_MS), "abort")]);
  server.closeAllConnections();
}
