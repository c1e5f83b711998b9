import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { json } from "node:stream/consumers";
import { sharedData } from "../../../support/requirements";
import type { Version } from "../recordings";
import { loadContent } from "./content";
import { answer } from "./execute";
import { loadLuma } from "./luma";
import { internal } from "./values";

const LONGEST_URL = 8192;

function sendPage(res, status, text) {
  res.writeHead(status, { "content-type": "text/html" }).end(`<!doctype html><h1>${text}</h1>`);
}

function sendJson(res, { status, body }) {
  res.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}

const FAULTS = {
  outage: (res) => res.destroy(),
  silence: () => {},
  maintenance: (res) => sendPage(res, 503, "Service Temporarily Unavailable"),
  "maintenance with a 200": (res) => sendPage(res, 200, "We will be back soon"),
  redirect: (res) => res.writeHead(302, { location: "/setup/" }).end(),
  "internal error": (res) => {
    const errors = [{ ...internal().toJSON(), path: ["products"] }];
    sendJson(res, { status: 200, body: { errors, data: { products: null } } });
  },
  "lost answer": async (res, _, run) => {
    await run();
    res.destroy();
  },
};

export type Fault = keyof typeof FAULTS;
export type Magento = Awaited<ReturnType<typeof startMagento>>;

async function sendMedia(res, pathname) {
  const file = await readFile(path.join(sharedData, "luma", pathname)).catch(() => undefined);
  if (file) res.writeHead(200, { "content-type": "image/jpeg" }).end(file);
  else sendPage(res, 404, "Not found");
}

async function readRequest(req, { searchParams }) {
  const { method, headers } = req;
  if (method === "POST") return { method, headers, ...((await json(req)) as object) };
  const given = Object.fromEntries(searchParams);
  return { method, headers, ...given, variables: JSON.parse(given.variables ?? "{}") };
}

/** A stand-in for Magento on loopback: its real schema, over Luma's data. */
export async function startMagento(version: Version = "2.4.6", port = 0) {
  const data = { ...loadLuma(), ...loadContent() };
  const state = {
    carts: new Map(),
    customers: new Map(),
    tokens: new Map(),
    orders: [],
    mails: [],
    lastId: 0,
    confirmsAccounts: false,
    allowsGuests: true,
    showsOrdersWithTax: false,
  };
  const magento = { version, data, state };
  const requests = [];
  let trouble;

  const server = createServer(async (req, res) => {
    if (req.url!.length > LONGEST_URL) return sendPage(res, 414, "Request-URI Too Large");
    const url = new URL(req.url!, "http://magento");
    if (url.pathname.startsWith("/media/")) return sendMedia(res, url.pathname);
    if (url.pathname !== "/graphql") return sendPage(res, 404, "Not found");

    const request = await readRequest(req, url);
    requests.push(request);
    const run = () => answer(request, magento);
    const isHit =
      trouble && (!trouble.only || trouble.only === request.operationName) && trouble.times-- > 0;
    return isHit ? FAULTS[trouble.fault](res, magento, run) : sendJson(res, await run());
  });
  await once(server.listen(port, "127.0.0.1"), "listening");

  return {
    ...magento,
    url: `http://127.0.0.1:${(server.address() as { port: number }).port}`,
    requests,
    /** What Magento holds of a product, to change its `stock`, `price`, `special` or `enabled`. */
    product: (sku: string) => data.products.get(sku.toLowerCase()),
    /** Plays a fault, for every operation or `only` one, until `recover` or for a number of `times`. */
    fail(fault: Fault, { only = "", times = Infinity } = {}) {
      trouble = { fault, only, times };
    },
    recover() {
      trouble = undefined;
    },
    async stop() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}
