import type { Command } from "../cli/command";
import type { GraphQLModule } from "../graphql/module";
import type { ContentSecurityPolicy } from "../security/policy";
import type { GlobalServices, Services, User } from "../server/services";
import type { ComputedConfig, ServerConfig } from "../settings/config";
import type { ConfigurationProvider } from "../settings/providers";
import type { ShopFallbackHook } from "../shops/fallback";
import type { FeatureHooks } from "./features";

type Awaitable<T> = T | Promise<T>;

export interface LifecycleHooks {
  /** Runs once, before the server takes requests. */
  onServerInit?(services: GlobalServices, config: ServerConfig): Awaitable<void>;
  /** Runs on every request to a shop, so it should only wire what is already there. */
  onServerServicesInit?(
    services: Services,
    request: Request,
    config: ComputedConfig,
    user: User,
  ): Awaitable<void>;
  /** Runs when a URL is outside every shop, unless an earlier extension has answered. */
  onShopFallback?: ShopFallbackHook;
  /** Runs at build time, to fill component slots. */
  onFeaturesInit?(hooks: FeatureHooks): Awaitable<void>;
  /** Runs once, after the last request. */
  onServerClose?(): Awaitable<void>;
}

export interface RouteOptions {
  id?: string;
  index?: boolean;
  caseSensitive?: boolean;
}

/** Declares a route. Its file is relative to the extension, and `children` declares those inside. */
export type DefineRoute = (
  path: string | undefined,
  file: string,
  optionsOrChildren?: RouteOptions | (() => void),
  children?: () => void,
) => void;

export type DefineRoutes = (declare: (route: DefineRoute) => void) => void;

/** Paths are relative to the extension's folder, or else to the project's. */
export interface Extension {
  /** Unique in the project. */
  name: string;
  /** `import.meta`, which tells where the extension's folder is. */
  meta?: Pick<ImportMeta, "url">;
  /** The names of extensions that this one overrides, and so must follow if they are listed. */
  after?: string[];
  /** Folders whose files answer `theme/…` imports. */
  theme?: string | string[];
  /** A folder of `<locale>.json` files. */
  translations?: string;
  configuration?: { providers?: ConfigurationProvider[] };
  graphql?: {
    modules?: GraphQLModule[];
    /** Globs of type definitions, beside those of the modules. */
    schema?: string | string[];
    /** Globs of documents to generate types for, beside those among the theme and routes. */
    codegen?: string | string[];
  };
  contentSecurityPolicy?: ContentSecurityPolicy;
  /** By the start of a path, how many bytes a request's body may have there, in place of 1 MB. */
  bodyLimits?: Record<string, number>;
  /** Subcommands of `devanture`. */
  commands?: Command[];
  unstable_lifecycleHooks?: LifecycleHooks;
}

export interface RemixExtension extends Extension {
  /** `import.meta.url`, for the flat `routes/` folder beside it, or a function that declares them. */
  routes?: string | ((defineRoutes: DefineRoutes) => Awaitable<void>);
}

export function defineExtension(extension: Extension): Extension {
  return extension;
}

/** An extension that also brings routes. */
export function defineRemixExtension(extension: RemixExtension): RemixExtension {
  return extension;
}
