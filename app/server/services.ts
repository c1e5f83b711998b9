import type { Logger } from "pino";
import type { CacheControl } from "../cache/cache-control";
import type { Invalidation } from "../cache/invalidation";
import type { DynamicRoutes } from "../dynamic-routes/dynamic-routes";
import type { ShopIntl } from "../i18n/intl";
import type { Mailer } from "../mail/mailer";
import type { MediaProxy } from "../media/proxy.server";
import type { Health } from "../operations/health";
import type { MaintenanceMode } from "../operations/maintenance";
import type { ServerTimings } from "../operations/server-timings";
import type { Permissions } from "../permissions/permissions";
import type { Dependencies } from "../public-api/types";
import type { RateLimiter } from "../rate-limit/rate-limiter";
import type { Session } from "../session/session";
import type { Signer } from "../session/signer";
import type { Shop } from "../shops/shop";
import type { Sitemap } from "../sitemap/service";
import type { Storage } from "../storage/storage";

/** What lasts as long as the server. */
export interface GlobalServices {
  logger: Logger;
  Cache: Invalidation;
  Health: Health;
  Mail: Mailer;
  MaintenanceMode: MaintenanceMode;
  Media: MediaProxy;
  RateLimiter: RateLimiter;
  Signer: Signer;
  Storage: Storage;
  /** A shop's messages, for work that no request of that shop asked for. */
  intlOf(shop: Shop): ShopIntl;
}

/** What extensions hand each other in one request. `register("Catalog", x)` gives `DI.Catalog`. */
export interface DependencyContainer extends Partial<Dependencies> {
  register<Name extends keyof Dependencies>(name: Name, value: Dependencies[Name]): void;
}

export interface Services extends GlobalServices {
  CacheControl: CacheControl;
  DI: DependencyContainer;
  DynamicRoutes: DynamicRoutes;
  ServerTimings: ServerTimings;
  Sitemap: Sitemap;
}

export interface User {
  /** Forwarding headers count only when they come from FRONT_COMMERCE_TRUSTED_PROXIES. */
  readonly clientIp: string;
  readonly permissions: Permissions;
  readonly session: Session;
}
