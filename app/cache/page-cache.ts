import type { IncomingMessage, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { isbot } from "isbot";
import type { Logger } from "pino";
import { encodingOf } from "../server/compression";
import { sendReply } from "../server/send-response";
import type { Visits } from "../server/visits";
import type { Caching } from "./config";
import { sendCopy } from "./copy";
import type { Invalidation } from "./invalidation";
import { pageUrl } from "./page-key";
import { PageRenderer, type Exchange } from "./page-renderer";
import { cacheControlHeader } from "./sharing";

const LONGEST_URL = 2000;

/** How long a request waits for another's rendering of its page, before it makes its own. */
const PATIENCE_MS = 5000;

export interface PageCacheSources {
  visits: Visits;
  options: Caching["pages"];
  invalidation: Invalidation;
  logger: Logger;
}

export type PageHandler = (req: IncomingMessage, res: ServerResponse) => Promise<void>;

export async function handleUncached(
  visits: Visits,
  req: IncomingMessage,
  res: ServerResponse,
): Promise<void> {
  const reply = await (await visits.open(req, res)).respond();
  if (!reply.headers.has("cache-control"))
    reply.headers.set("cache-control", cacheControlHeader(undefined));
  await sendReply(req, res, reply);
}

/** Answers with a stored copy where there is one, in front of the router. */
export function createPageCache({
  visits,
  options,
  invalidation,
  logger,
}: PageCacheSources): PageHandler {
  const renderer = new PageRenderer(visits, options, invalidation);
  const { store, verdicts } = renderer;
  const underWay = new Map<string, Promise<void>>();

  /** Has other requests for the URL wait until the work ends, or calls `release`. */
  async function alone(
    url: string,
    work: (release: () => void) => Promise<unknown>,
  ): Promise<void> {
    let wake = (): void => {};
    const ended = new Promise<void>((resolve) => (wake = resolve));
    function release(): void {
      if (underWay.get(url) === ended) underWay.delete(url);
      wake();
    }
    underWay.set(url, ended);
    await work(release).finally(release);
  }

  async function sendStored({ req, res, url }: Exchange, audience: string): Promise<boolean> {
    const now = Date.now();
    let copy = store.get(url + audience, now);
    if (!copy || (copy.wasStreamed && isbot(req.headers["user-agent"]))) return false;
    const encoding = encodingOf(req);
    if (!copy.bodies[encoding]) copy = await store.addEncoding(url + audience, copy, encoding);

    const isStale = now >= copy.freshUntil;
    sendCopy(req, res, copy, isStale ? "stale" : "hit");
    if (isStale && !underWay.has(url)) {
      alone(url, () => renderer.forAudience({ req, url }, audience)).catch((err: unknown) => {
        logger.error({ err, url }, "A cached page could not be renewed");
      });
    }
    return true;
  }

  async function serve(exchange: Exchange, mayWait: boolean): Promise<void> {
    const { req, res, url } = exchange;
    const shop = verdicts.get(url);
    let audience: string | undefined;
    if (shop) {
      await invalidation.catchUp();
      audience = await visits.audienceOf(req, res, shop);
      if (audience === undefined) return handleUncached(visits, req, res);
      if (await sendStored(exchange, audience)) return;
    }
    if (shop === false || req.method === "HEAD") return renderer.forVisitor(exchange);

    const other = underWay.get(url);
    if (other && mayWait) {
      const inTime = await Promise.race([
        other.then(() => true),
        sleep(PATIENCE_MS, false, { ref: false }),
      ]);
      // A page's first rendering may only show that it opts in. The next one is then shared.
      return serve(exchange, inTime && !shop);
    }
    await alone(url, async (release) => {
      const isSent = audience !== undefined && (await renderer.forAudience(exchange, audience));
      if (!isSent) await renderer.forVisitor(exchange, release);
    });
  }

  return (req, res) => {
    const { method, url = "" } = req;
    const reads = (method === "GET" || method === "HEAD") && url.length <= LONGEST_URL;
    return reads
      ? serve({ req, res, url: visits.originOf(req) + pageUrl(url) }, true)
      : handleUncached(visits, req, res);
  };
}
