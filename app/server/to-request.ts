import type { IncomingMessage, ServerResponse } from "node:http";
import { createHeaders, createRequest } from "@remix-run/node-fetch-server";
import type { Shop } from "../shops/shop";
import type { Forwarding } from "./forwarding";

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
  new Response("The request's host, path or method is malformed.\n", { status: 400 });

export function createRequestReader(shops: Shop[], forwarding: Forwarding): RequestReader {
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
    const address = addressOf(req);
    try {
      return createRequest(req, res, address);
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
