import { createServer } from "node:http";
import { messageOf } from "../extension/user-error";
import { listen } from "../server/listen";
import { sendText } from "../server/send-response";
import { readSettings } from "../settings/settings";
import { startSession, type DevSession } from "./dev-session";
import { watchComposition } from "./watch";

/** Vite reloads components and styles. What changes the project's shape starts Vite afresh. */
export async function dev(root: string): Promise<void> {
  const settings = readSettings(process.env, root);
  const server = createServer();
  const first = await startSession(root, settings, server);
  let { composition } = first;
  let session: Promise<DevSession | Error> = Promise.resolve(first);

  async function restart(previous: DevSession | Error): Promise<DevSession | Error> {
    try {
      if (!(previous instanceof Error)) await previous.close();
      const next = await startSession(root, settings, server);
      composition = next.composition;
      watcher.follow(composition);
      console.log("Reloaded the project.");
      return next;
    } catch (error) {
      console.error(messageOf(error));
      // Any file may hold the mend.
      watcher.follow({ ...composition, anyFile: true });
      return new Error(messageOf(error));
    }
  }
  const watcher = watchComposition(root, composition, () => (session = session.then(restart)));

  server.on("request", async (req, res) => {
    const current = await session;
    if (current instanceof Error) sendText(res, 500, current.message);
    else current.handle(req, res);
  });
  try {
    await listen(server, settings);
  } finally {
    await watcher.close();
    const last = await session;
    if (!(last instanceof Error)) await last.close();
  }
}
