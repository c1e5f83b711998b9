export { defineConfig, type ProjectConfig } from "../extension/define-config";
export { defineExtension, defineRemixExtension } from "../extension/define-extension";
export { UserError, codeOf, messageOf } from "../extension/user-error";
export { HealthProblem, type Degradation, type HealthCheckOptions } from "../operations/health";
export { FrontCommerceApp, type FrontCommerceContext } from "../server/front-commerce-app";
export { limitHeapGrowth } from "../server/heap";
export { hasToken } from "../server/token";
export { repeatTask, type RepeatedTask } from "../server/repeat-task";
export { UnavailableError } from "../server/unavailable-error";
export { within } from "../server/within";
export { WaitingLine, type WaitingLineOptions } from "../storage/waiting-line";
export { languageLinks, type LanguageLink, type PageAlternate } from "../seo/language-links";
export { imageUrl, pageUrl } from "../seo/page-url";
export { createSitemapFetcher } from "../sitemap/entry";
export type { SitemapContext, SitemapEntry, SitemapFetcher, SitemapFilter } from "../sitemap/entry";
export type { CachingConfig } from "../cache/config";
export type { CacheTarget } from "../cache/tags";
export type { Command, CommandInput } from "../cli/command";
export type {
  DynamicRouteUrlMatcher,
  MatchedDynamicRouteUrl,
  UrlMatcherOptions,
} from "../dynamic-routes/dynamic-routes";
export type { Extension, LifecycleHooks, RemixExtension } from "../extension/define-extension";
export type { ShopIntl } from "../i18n/intl";
export type { Mail } from "../mail/mailer";
export type { RateLimit, RateLimiterConfig } from "../rate-limit/rate-limiter";
export type { ContentSecurityPolicy } from "../security/policy";
export type { GlobalServices, Services, User } from "../server/services";
export type { ComputedConfig, ServerConfig } from "../settings/config";
export type { ConfigurationProvider } from "../settings/providers";
export type { Settings } from "../settings/settings";
export type { ShopFallbackContext, ShopFallbackResult } from "../shops/fallback";
export type { Shop, StoreConfig } from "../shops/shop";
