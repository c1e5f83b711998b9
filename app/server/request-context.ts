import type { IncomingMessage } from "node:http";
import { audienceKey } from "../cache/audience";
import type { DataLoaders } from "../cache/data-loaders";
import type { Extension } from "../extension/define-extension";
import { runHooks } from "../extension/run-hooks";
import { createGraphQLClients, type GraphQLClient } from "../graphql/client";
import type { GraphQLContext } from "../graphql/module";
import type { ComposedSchema } from "../graphql/schema";
import type { ShopIntl } from "../i18n/intl";
import type { Counter } from "../rate-limit/rate-limiter";
import type { ComputedConfig } from "../settings/config";
import type { Configuration } from "../settings/create-config";
import type { Shop } from "../shops/shop";
import type { FrontCommerceContext } from "./front-commerce-app";
import { realRequest } from "./lazy-request";
import { RequestServices, type ServiceFacts } from "./request-services";
import type { GlobalServices, Services, User } from "./services";
import { responseFor } from "./status-errors";
import { Visitor } from "./visitor";

// All of this runs for cached pages too. So it makes nothing before it is asked for, and it uses
// classes and plain literals: spreads and literals with getters cost several times as much.

export interface ContextSources {
  extensions: Extension[];
  configuration: Configuration;
  services: GlobalServices;
  composed: ComposedSchema;
  dataLoaders: DataLoaders;
  count: Counter;
  intlOf(shop: Shop): ShopIntl;
}

export interface RequestFacts extends ServiceFacts {
  request: Request;
  /** What Node received, unless the request was made in this process. */
  incoming?: IncomingMessage;
  shop: Shop;
  clientIp(): string;
  /** The hooks have already run once for this visitor, so their rate limits must not count again. */
  isRepeat?: boolean;
  /** Puts a response that a hook throws in `refusal`, where it would otherwise be thrown on. */
  keepsRefusal?: boolean;
}

type Sources = ContextSources & { createClient: ReturnType<typeof createGraphQLClients> };

export class RequestContext implements FrontCommerceContext {
  readonly config: ComputedConfig;
  readonly user: User;
  readonly services: Services;
  /** What the hooks and providers made of this visitor, for the page cache. */
  audience = "";
  refusal: Response | undefined;
  readonly incoming?: IncomingMessage;
  readonly #sources: Sources;
  readonly #facts: RequestFacts;
  #hooksHaveRun = false;
  #headers: Headers | undefined;
  #graphqlContext: Promise<GraphQLContext> | undefined;

  constructor(sources: Sources, facts: RequestFacts, config: ComputedConfig) {
    this.#sources = sources;
    this.#facts = facts;
    this.config = config;
    this.incoming = facts.incoming;
    this.user = new Visitor(this, () => {
      // A page that depends on its visitor's address, or counts it, can't be another's.
      if (this.#hooksHaveRun) this.services.CacheControl.setPrivate();
      return facts.clientIp();
    });
    const count: Counter = facts.isRepeat
      ? async (...call) => (this.#hooksHaveRun ? sources.count(...call) : null)
      : sources.count;
    this.services = new RequestServices(
      sources.services,
      count,
      facts,
      async () => (await this.graphqlContext()).loaders,
    );
  }

  async runHooks(variation: string): Promise<void> {
    const { services, config, user } = this;
    const { request, keepsRefusal } = this.#facts;
    const { MaintenanceMode, ServerTimings } = services;
    ServerTimings.start("hooks");
    try {
      const closed =
        keepsRefusal && MaintenanceMode.isEnabled && MaintenanceMode.refusalFor(user.clientIp);
      if (closed) throw closed;
      await runHooks(this.#sources.extensions, "onServerServicesInit", (hook) =>
        hook(services, request, config, user),
      );
    } catch (thrown) {
      this.refusal = thrown instanceof Response ? thrown : responseFor(thrown, services.logger);
      if (!keepsRefusal || !this.refusal) throw thrown;
      services.CacheControl.setPrivate();
    }
    ServerTimings.end("hooks");
    this.#hooksHaveRun = true;
    this.audience = ` ${audienceKey(user.permissions.granted())}${variation}`;
  }

  async forShop(shop: Shop): Promise<RequestContext> {
    const facts = { ...this.#facts, shop, isRepeat: true, keepsRefusal: false };
    const context = await openContext(this.#sources, facts);
    // This response now depends on what the other context reads, which nothing here would track.
    this.services.CacheControl.setPrivate();
    return context;
  }

  get requestId(): string | undefined {
    return this.#facts.requestId?.();
  }

  get request(): Request {
    return realRequest(this.#facts.request);
  }

  get intl(): ShopIntl {
    return this.#sources.intlOf(this.#facts.shop);
  }

  get responseHeaders(): Headers {
    return (this.#headers ??= new Headers());
  }

  get graphql(): GraphQLClient {
    return this.#sources.createClient(this.graphqlContext);
  }

  /** Made on first use, once. */
  readonly graphqlContext = (): Promise<GraphQLContext> => {
    if (this.#graphqlContext) return this.#graphqlContext;
    const { request, config, user, services, intl } = this;
    const { composed, dataLoaders } = this.#sources;
    const makeDataLoader = dataLoaders.forRequest(config.currentShopId, services.CacheControl);
    const base = { request, config, user, services, intl, makeDataLoader };
    return (this.#graphqlContext = composed.createContext(base));
  };
}

async function openContext(sources: Sources, facts: RequestFacts): Promise<RequestContext> {
  const { config, variation } = await sources.configuration.forRequest(facts.shop, facts.request);
  const context = new RequestContext(sources, facts, config);
  await context.runHooks(variation);
  return context;
}

export function createContextFactory(
  given: ContextSources,
): (facts: RequestFacts) => Promise<RequestContext> {
  const sources = { ...given, createClient: createGraphQLClients(given.composed.schema) };
  return (facts) => openContext(sources, facts);
}
