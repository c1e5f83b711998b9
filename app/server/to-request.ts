import type { IncomingMessage, ServerResponse } from "node:http";
import { createHeaders } from "@remix-run/node-fetch-server";
import type { RequestLimits } from "../security/request-limits";
import type { Shop } from "../shops/shop";
import type { Forwarding } from "./forwarding";
import { textRefusal } from "./refusal";
import { bodyOf, overflows } from "./request-body";

const HOST = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i;

/** Each throws a 400 response for a malformed request. */
export interface RequestReader {
  /** As the browser asked for it. */
  originOf(req: IncomingMessage): string;
  read(req: IncomingMessage, res: ServerResponse): Request;
  /** A GET of the URL, with nothing that identifies the visitor. It outlives their connection. */
  readAnonymously(req: IncomingMessage, url: string): Request;
}

const malformed = (): Response =>
  textRefusal(400, "The request's host, path or method is malformed.");

export function createRequestReader(
  shops: Shop[],
  forwarding: Forwarding,
  limits: RequestLimits,
): RequestReader {
  // Behind a proxy that ends TLS, the connection can't tell.
  const secureHosts = new Set(
    shops.flatMap(({ url }) => (url.startsWith("https:") ? new URL(url).host : [])),
  );

  function addressOf(req: IncomingMessage): { host: string; protocol: string } {
    const host = forwarding.header(req, "x-forwarded-host") ?? req.headers.host ?? "localhost";
    if (!HOST.test(host) || !req.url?.startsWith("/")) throw malformed();
    const secure = secureHosts.has(host) || forwarding.header(req, "x-forwarded-proto") === "https";
    return { host, protocol: secure ? "https:" : "http:" };
  }

  function read(req: IncomingMessage, res: ServerResponse): Request {
    const { protocol, host } = addressOf(req);
    const { method = "GET" } = req;
    const leaving = new AbortController();
    res.once("close", () => res.writableFinished || leaving.abort());
    const body =
      method === "GET" || method === "HEAD"
        ? undefined
        : bodyOf(req, res, limits.bodyLimitOf(req), (refusal) => overflows.set(request, refusal));
    const init = { method, body, duplex: "half", signal: leaving.signal };
    let request: Request;
    try {
      request = new Request(`${protocol}//${host}${req.url}`, {
        ...init,
        headers: createHeaders(req),
      });
      return request;
    } catch {
      throw malformed();
    }
  }

  return {
    read,
    originOf(req) {
      const { protocol, host } = addressOf(req);
      return `${protocol}//${host}`;
    },
    readAnonymously(req, url) {
      const headers = createHeaders(req);
      for (const name of ["cookie", "authorization", "referer"]) headers.delete(name);
      return new Request(url, { headers });
    },
  };
}
