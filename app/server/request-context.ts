import { CacheControl } from "../cache/cache-control";
import type { DataLoaders } from "../cache/data-loaders";
import { DynamicRoutes } from "../dynamic-routes/dynamic-routes";
import type { Extension } from "../extension/define-extension";
import { runHooks } from "../extension/run-hooks";
import { createGraphQLClients } from "../graphql/client";
import type { GraphQLContext } from "../graphql/module";
import type { ComposedSchema } from "../graphql/schema";
import type { ShopIntl } from "../i18n/intl";
import { Permissions } from "../permissions/permissions";
import { RateLimiter, type Counter } from "../rate-limit/rate-limiter";
import type { Configuration } from "../settings/create-config";
import type { Shop } from "../shops/shop";
import { Sitemap } from "../sitemap/service";
import type { FrontCommerceContext } from "./front-commerce-app";
import type { GlobalServices, Services, User } from "./services";

export interface RequestContext extends FrontCommerceContext {
  /** Made on first use, once. */
  readonly graphqlContext: () => Promise<GraphQLContext>;
  /** What the hooks and providers made of this visitor, for the page cache. */
  readonly audience: string;
}

export interface ContextSources {
  extensions: Extension[];
  configuration: Configuration;
  services: GlobalServices;
  composed: ComposedSchema;
  dataLoaders: DataLoaders;
  count: Counter;
  intlOf(shop: Shop): ShopIntl;
}

export interface RequestFacts {
  request: Request;
  shop: Shop;
  clientIp(): string;
}

class Visitor implements User {
  readonly permissions = new Permissions();
  readonly #clientIp: () => string;

  constructor(clientIp: () => string) {
    this.#clientIp = clientIp;
  }

  get clientIp(): string {
    return this.#clientIp();
  }
}

/** This runs for cached pages too, so it makes nothing before it is asked for. */
export function createContextFactory(
  sources: ContextSources,
): (facts: RequestFacts) => Promise<RequestContext> {
  const { extensions, configuration, composed, dataLoaders, count } = sources;
  const createClient = createGraphQLClients(composed.schema);

  return async ({ request, shop, clientIp }) => {
    const { config, variation } = await configuration.forRequest(shop, request);
    const user = new Visitor(clientIp);
    const services: Services = {
      ...sources.services,
      CacheControl: new CacheControl(),
      RateLimiter: new RateLimiter(count),
      DynamicRoutes: new DynamicRoutes(),
      Sitemap: new Sitemap(),
      DI: { register: (name, value) => void Object.assign(services.DI, { [name]: value }) },
    };
    await runHooks(extensions, "onServerServicesInit", (hook) =>
      hook(services, request, config, user),
    );

    const intl = sources.intlOf(shop);
    let made: Promise<GraphQLContext> | undefined;
    let headers: Headers | undefined;
    function graphqlContext(): Promise<GraphQLContext> {
      const makeDataLoader = dataLoaders.forRequest(shop.id, services.CacheControl);
      return (made ??= composed.createContext({
        request,
        config,
        user,
        services,
        intl,
        makeDataLoader,
      }));
    }
    return {
      request,
      config,
      user,
      services,
      intl,
      graphqlContext,
      graphql: createClient(graphqlContext),
      audience: ` ${JSON.stringify(user.permissions.granted())}${variation}`,
      get responseHeaders() {
        return (headers ??= new Headers());
      },
    };
  };
}
