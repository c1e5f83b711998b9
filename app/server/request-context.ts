import { DynamicRoutes } from "../dynamic-routes/dynamic-routes";
import type { Extension } from "../extension/define-extension";
import { runHooks } from "../extension/run-hooks";
import { createGraphQLClients } from "../graphql/client";
import type { GraphQLContext } from "../graphql/module";
import type { ComposedSchema } from "../graphql/schema";
import type { ShopIntl } from "../i18n/intl";
import { Permissions } from "../permissions/permissions";
import { RateLimiter, type Counter } from "../rate-limit/rate-limiter";
import type { ComputedConfig } from "../settings/config";
import type { FrontCommerceContext } from "./front-commerce-app";
import type { GlobalServices, Services, User } from "./services";

export interface RequestContext extends FrontCommerceContext {
  /** Made on first use, once. */
  readonly graphqlContext: () => Promise<GraphQLContext>;
}

export interface ContextSources {
  extensions: Extension[];
  services: GlobalServices;
  composed: ComposedSchema;
  count: Counter;
}

export interface RequestFacts {
  request: Request;
  config: ComputedConfig;
  intl: ShopIntl;
  clientIp: string;
}

export function createContextFactory({
  extensions,
  services: globalServices,
  composed,
  count,
}: ContextSources): (facts: RequestFacts) => Promise<RequestContext> {
  const createClient = createGraphQLClients(composed.schema);

  return async ({ request, config, intl, clientIp }) => {
    const user: User = { clientIp, permissions: new Permissions() };
    const services: Services = {
      ...globalServices,
      RateLimiter: new RateLimiter(count),
      DynamicRoutes: new DynamicRoutes(),
      DI: { register: (name, value) => void Object.assign(services.DI, { [name]: value }) },
    };
    await runHooks(extensions, "onServerServicesInit", (hook) =>
      hook(services, request, config, user),
    );

    const shared = { request, config, user, services, intl };
    let made: Promise<GraphQLContext> | undefined;
    const graphqlContext = (): Promise<GraphQLContext> => (made ??= composed.createContext(shared));
    const graphql = createClient(graphqlContext);
    return { ...shared, graphql, graphqlContext, responseHeaders: new Headers() };
  };
}
