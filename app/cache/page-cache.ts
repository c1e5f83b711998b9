import type { IncomingMessage, ServerResponse } from "node:http";
import { isbot } from "isbot";
import type { Logger } from "pino";
import { encodingOf } from "../server/compression";
import type { RequestContext } from "../server/request-context";
import { sendReply } from "../server/send-response";
import type { Visits } from "../server/visits";
import { within } from "../server/within";
import type { Caching } from "./config";
import { sendCopy, type CacheState } from "./copy";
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

/** If it sent a stored copy, it says in what state that was. */
export type PageHandler = (req: IncomingMessage, res: ServerResponse) => Promise<CacheState | void>;

async function sendUncached(
  visits: Visits,
  { req, res }: Omit<Exchange, "url">,
  context: RequestContext,
): Promise<void> {
  const reply = await visits.respond(context);
  if (!reply.headers.has("cache-control"))
    reply.headers.set("cache-control", cacheControlHeader(undefined));
  await sendReply(req, res, reply);
}

export function withoutPageCache(visits: Visits): PageHandler {
  return async (req, res) => sendUncached(visits, { req, res }, await visits.open(req, res));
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

  /** A promise only when the copy must first be put in the client's encoding. */
  function sendStored(
    exchange: Exchange,
    context: RequestContext,
  ): false | CacheState | Promise<CacheState> {
    const { req, res, url } = exchange;
    const key = url + context.audience;
    const now = Date.now();
    const copy = store.get(key, now);
    if (!copy || (copy.wasStreamed && isbot(req.headers["user-agent"]))) return false;

    const isStale = now >= copy.freshUntil;
    if (isStale && !underWay.has(url)) {
      alone(url, () => renderer.forEveryone({ req, url }, context)).catch((err: unknown) => {
        logger.error({ err, url }, "A cached page could not be renewed");
      });
    }
    const state = isStale ? "stale" : "hit";
    const encoding = encodingOf(req);
    if (copy.bodies[encoding]) return sendCopy(req, res, copy, state);
    return store.addEncoding(key, copy, encoding).then((wider) => sendCopy(req, res, wider, state));
  }

  async function serve(exchange: Exchange): Promise<CacheState | void> {
    const { req, res, url } = exchange;
    let optsIn = verdicts.get(url);
    const context = await visits.open(req, res, optsIn || undefined);
    if (context.services.CacheControl.isPrivate) return sendUncached(visits, exchange, context);

    optsIn ||= verdicts.get(url);
    for (let mayWait = true; ; optsIn = verdicts.get(url)) {
      if (optsIn) {
        await invalidation.catchUp();
        const state = await sendStored(exchange, context);
        if (state) return state;
      }
      if (optsIn === false || req.method === "HEAD") return renderer.forVisitor(exchange, context);

      const other = underWay.get(url);
      if (!other || !mayWait) {
        return alone(url, async (release) => {
          const isSent = optsIn && (await renderer.forEveryone(exchange, context));
          if (!isSent) await renderer.forVisitor(exchange, context, release);
        });
      }
      const inTime = await within(
        PATIENCE_MS,
        other.then(() => true),
        false,
      );
      // A page's first rendering may only show that it opts in. The next one is then shared.
      mayWait = inTime && !optsIn;
    }
  }

  const uncached = withoutPageCache(visits);
  return (req, res) => {
    const { method, url = "" } = req;
    const reads = (method === "GET" || method === "HEAD") && url.length <= LONGEST_URL;
    return reads
      ? serve({ req, res, url: visits.originOf(req) + pageUrl(url) })
      : uncached(req, res);
  };
}
