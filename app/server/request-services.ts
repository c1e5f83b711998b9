import type { Logger } from "pino";
import { CacheControl } from "../cache/cache-control";
import { DynamicRoutes } from "../dynamic-routes/dynamic-routes";
import { ServerTimings } from "../operations/server-timings";
import type { Loaders } from "../public-api/types";
import { RateLimiter, type Counter } from "../rate-limit/rate-limiter";
import { Sitemap } from "../sitemap/service";
import type { DependencyContainer, GlobalServices, Services } from "./services";

const register: DependencyContainer["register"] = function (
  this: Record<string, unknown>,
  name,
  value,
) {
  this[name] = value;
};

export interface ServiceFacts {
  requestId?(): string;
  isTimed?: boolean;
}

export class RequestServices implements Services {
  readonly Cache: Services["Cache"];
  readonly Health: Services["Health"];
  readonly MaintenanceMode: Services["MaintenanceMode"];
  readonly Media: Services["Media"];
  readonly Signer: Services["Signer"];
  readonly Storage: Services["Storage"];
  readonly Mail: Services["Mail"];
  readonly intlOf: Services["intlOf"];
  readonly RateLimiter: RateLimiter;
  readonly ServerTimings: ServerTimings;
  readonly CacheControl = new CacheControl();
  readonly DynamicRoutes: DynamicRoutes;
  readonly Sitemap = new Sitemap();
  readonly DI: DependencyContainer = { register };
  readonly #global: GlobalServices;
  readonly #facts: ServiceFacts;
  #logger: Logger | undefined;

  constructor(
    global: GlobalServices,
    count: Counter,
    facts: ServiceFacts,
    loaders: () => Promise<Loaders>,
  ) {
    this.#global = global;
    this.#facts = facts;
    this.Cache = global.Cache;
    this.Health = global.Health;
    this.MaintenanceMode = global.MaintenanceMode;
    this.Media = global.Media;
    this.Signer = global.Signer;
    this.Storage = global.Storage;
    this.Mail = global.Mail;
    this.intlOf = global.intlOf;
    this.DynamicRoutes = new DynamicRoutes(loaders);
    this.RateLimiter = new RateLimiter(count);
    this.ServerTimings = new ServerTimings(facts.isTimed ?? false);
    // A stored copy would have nothing to time.
    if (facts.isTimed) this.CacheControl.setPrivate();
  }

  get logger(): Logger {
    return (this.#logger ??= this.#global.logger.child({ requestId: this.#facts.requestId?.() }));
  }
}
