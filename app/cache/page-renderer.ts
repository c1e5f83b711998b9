import type { IncomingMessage, ServerResponse } from "node:http";
import { LRUCache } from "lru-cache";
import type { RequestContext } from "../server/request-context";
import { readWhole, sendReply, type Reply } from "../server/send-response";
import type { Visits } from "../server/visits";
import type { Shop } from "../shops/shop";
import type { Caching } from "./config";
import type { Invalidation } from "./invalidation";
import { isAnonymous } from "./page-key";
import { PageStore } from "./page-store";
import { cacheControlHeader, sharedLifetime } from "./sharing";

const URLS_REMEMBERED = 20_000;

export interface Exchange {
  req: IncomingMessage;
  res: ServerResponse;
  /** With its origin, as `pageUrl` spells it. */
  url: string;
}

interface Rendering {
  context: RequestContext;
  reply: Reply;
  epoch: number;
}

/**
 * Renders pages and stores those that opt in. A copy is only ever made from an anonymous request,
 * so whatever a loader reads, no copy holds a visitor's cookie or credentials.
 */
export class PageRenderer {
  readonly store: PageStore;
  /** By URL: its shop if the page opted in when it was last rendered, and otherwise false. */
  readonly verdicts = new LRUCache<string, Shop | false>({ max: URLS_REMEMBERED });
  readonly #visits: Visits;
  readonly #options: Caching["pages"];
  readonly #invalidation: Invalidation;

  constructor(visits: Visits, options: Caching["pages"], invalidation: Invalidation) {
    this.store = new PageStore(options.maxBytes, invalidation);
    this.#visits = visits;
    this.#options = options;
    this.#invalidation = invalidation;
  }

  /** @param onNotKept Called as soon as it is known that no copy will come of this. */
  async forVisitor(
    { req, res, url }: Exchange,
    context: RequestContext,
    onNotKept?: () => void,
  ): Promise<void> {
    const rendering = await this.#render(context);
    const { reply } = rendering;
    const isShared = !!sharedLifetime(reply, context.services.CacheControl);
    const isKept = isShared && isAnonymous(req) && req.method === "GET";
    // One visitor's private page says nothing of the page that others get.
    if (isShared || !this.verdicts.has(url))
      this.verdicts.set(url, isShared && context.config.shop);
    this.#label(rendering, isShared, isKept);

    if (isKept)
      return this.#keep(url, rendering, await sendReply(req, res, reply, { collect: true }));
    onNotKept?.();
    await sendReply(req, res, reply);
  }

  /**
   * Renders the page as an anonymous visitor gets it, and sends it if there is a `res`. False,
   * with nothing sent, if that is not a page that this visitor may share.
   */
  async forEveryone(
    { req, res, url }: Omit<Exchange, "res"> & Partial<Exchange>,
    { audience, config }: RequestContext,
  ): Promise<boolean> {
    const context = await this.#visits.openAnonymously(req, url, config.shop);
    if (context.audience !== audience || context.services.CacheControl.isPrivate) return false;
    const rendering = await this.#render(context);
    const { reply } = rendering;
    if (!sharedLifetime(reply, context.services.CacheControl)) {
      void reply.body?.cancel();
      // Through an outage, the stale copy is the better answer.
      if (reply.status < 500) this.#forget(url, audience);
      return false;
    }
    this.#label(rendering, true, true);
    const body = res
      ? await sendReply(req, res, reply, { collect: true })
      : await readWhole(reply.body);
    await this.#keep(url, rendering, body);
    return true;
  }

  async #render(context: RequestContext): Promise<Rendering> {
    await this.#invalidation.catchUp();
    const { epoch } = this.#invalidation;
    return { context, epoch, reply: await this.#visits.respond(context) };
  }

  #label({ context, reply: { headers } }: Rendering, isShared: boolean, isKept: boolean): void {
    if (isShared) headers.set("x-cache", "miss");
    const { lifetime } = context.services.CacheControl;
    const forProxies = isKept && this.#options.shareWithProxies ? lifetime : undefined;
    if (!headers.has("cache-control")) headers.set("cache-control", cacheControlHeader(forProxies));
  }

  async #keep(
    url: string,
    { context, reply, epoch }: Rendering,
    body: Buffer | undefined,
  ): Promise<void> {
    // Data that streamed may have failed, or added tags, since the headers left.
    const { lifetime, tags, isWhole } = context.services.CacheControl;
    if (!body || !lifetime || !isWhole || context.request.signal.aborted) return;
    const source = {
      shopId: context.config.currentShopId,
      tags,
      lifetime,
      headers: reply.headers,
      body,
    };
    await this.store.add(url + context.audience, source, epoch);
  }

  #forget(url: string, audience: string): void {
    this.store.delete(url + audience);
    this.verdicts.set(url, false);
  }
}
