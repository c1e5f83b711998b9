import { once } from "node:events";
import { createServer } from "node:http";
import { createRequestListener } from "@remix-run/node-fetch-server";

/** Answers on a free port of this machine. */
export async function serve(answer: (request: Request) => Response | Promise<Response>) {
  const server = createServer(createRequestListener(answer)).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${Object(server.address()).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
