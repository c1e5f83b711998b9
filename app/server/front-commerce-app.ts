import type { GraphQLClient } from "../graphql/client";
import type { ShopIntl } from "../i18n/intl";
import type { ComputedConfig } from "../settings/config";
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

  constructor(context: FrontCommerceContext) {
    this.request = context.request;
    this.config = context.config;
    this.user = context.user;
    this.services = context.services;
    this.graphql = context.graphql;
    this.intl = context.intl;
    this.responseHeaders = context.responseHeaders;
  }

  get env(): NodeJS.ProcessEnv {
    return process.env;
  }
}
