import type { GraphQLClient } from "../graphql/client";
import type { ShopIntl } from "../i18n/intl";
import type { ComputedConfig } from "../settings/config";
import type { Shop } from "../shops/shop";
import type { Services, User } from "./services";

/** What loaders and actions get as `context.frontCommerce`. It lasts for one request. */
export interface FrontCommerceContext {
  readonly request: Request;
  readonly config: ComputedConfig;
  readonly user: User;
  readonly services: Services;
  readonly graphql: GraphQLClient;
  readonly intl: ShopIntl;
  /** Added to the response, whichever route makes it. */
  readonly responseHeaders: Headers;
  /** This request as another shop would have it, to read that shop's data. Its hooks run again. */
  forShop(shop: Shop): Promise<FrontCommerceContext>;
}

declare module "react-router" {
  interface Future {
    v8_middleware: true;
  }
  interface RouterContextProvider {
    frontCommerce: FrontCommerceContext;
  }
}

/** The shop, from a loader or an action: `new FrontCommerceApp(context.frontCommerce)`. */
export class FrontCommerceApp implements FrontCommerceContext {
  readonly request: Request;
  readonly config: ComputedConfig;
  readonly user: User;
  readonly services: Services;
  readonly graphql: GraphQLClient;
  readonly intl: ShopIntl;
  readonly responseHeaders: Headers;
  readonly #context: FrontCommerceContext;

  constructor(context: FrontCommerceContext) {
    this.request = context.request;
    this.config = context.config;
    this.user = context.user;
    this.services = context.services;
    this.graphql = context.graphql;
    this.intl = context.intl;
    this.responseHeaders = context.responseHeaders;
    this.#context = context;
  }

  forShop(shop: Shop): Promise<FrontCommerceContext> {
    return this.#context.forShop(shop);
  }

  get env(): NodeJS.ProcessEnv {
    return process.env;
  }
}
