import type { IncomingMessage, ServerResponse } from "node:http";
import { createRequest } from "@remix-run/node-fetch-server";
import type { Shop } from "../shops/shop";
import type { Forwarding } from "./forwarding";

const HOST = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i;

/** Makes a web request with the URL that the browser asked for, or nothing if it is malformed. */
export function createRequestReader(
  shops: Shop[],
  forwarding: Forwarding,
): (req: IncomingMessage, res: ServerResponse) => Request | undefined {
  // Behind a proxy that ends TLS, the connection can't tell.
  const secureHosts = new Set(
    shops.flatMap(({ url }) => (url.startsWith("https:") ? new URL(url).host : [])),
  );

  return (req, res) => {
    const host = forwarding.header(req, "x-forwarded-host") ?? req.headers.host ?? "localhost";
    if (!HOST.test(host) || !req.url?.startsWith("/")) return undefined;
    const secure = secureHosts.has(host) || forwarding.header(req, "x-forwarded-proto") === "https";
    try {
      return createRequest(req, res, { host, protocol: secure ? "https:" : "http:" });
    } catch {
      return undefined;
    }
  };
}
