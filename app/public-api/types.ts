// The interfaces that extensions augment: `declare module "devanture/types" { … }`.

/** The `type`s that URL matchers answer with, and that routes claim in their handle. */
export interface DynamicRoutesCompositionList {}

/** The names of sitemap compositions. */
export interface SitemapCompositionList {}

/** The names of sitemap fetchers. */
export interface SitemapFetcherList {}

/** What `services.DI` holds, by name. */
export interface Dependencies {}

/** What context enhancers put in a resolver's `loaders`, by name. */
export interface Loaders {}

/** What browsers may read, through `usePublicConfig()`. */
export interface PublicConfig {}

/** The keys that configuration providers add to `config`. */
export interface ProvidedConfig {}

/** What `user.session` holds, by key. */
export interface SessionData {}
