import config from "virtual:devanture/config";
import { extensionNames, translations, typeDefs } from "virtual:devanture/server-data";
import { broadcastInvalidations } from "../cache/broadcast";
import { readCaching, type Caching } from "../cache/config";
import { createDataLoaders } from "../cache/data-loaders";
import { Invalidation } from "../cache/invalidation";
import { resolveProject, type Project } from "../extension/define-config";
import { runHooks } from "../extension/run-hooks";
import { UserError } from "../extension/user-error";
import { orderModules } from "../graphql/order-modules";
import { composeSchema } from "../graphql/schema";
import { messagesFor } from "../i18n/catalogs";
import { createIntl, type ShopIntl } from "../i18n/intl";
import { MessageFiles } from "../i18n/message-files";
import { Mailer } from "../mail/mailer";
import { createMediaProxy } from "../media/proxy.server";
import { Health } from "../operations/health";
import { createLogger } from "../operations/logger";
import { MaintenanceMode } from "../operations/maintenance";
import { addStandardChecks } from "../operations/standard-checks";
import { createCounter } from "../rate-limit/counter";
import { RateLimiter } from "../rate-limit/rate-limiter";
import { createRequestLimits, type RequestLimits } from "../security/request-limits";
import { Signer } from "../session/signer";
import { createConfiguration } from "../settings/create-config";
import type { Settings } from "../settings/settings";
import { openStorage } from "../storage/open-storage";
import { createForwarding, type Forwarding } from "./forwarding";
import type { ContextSources } from "./request-context";
import { createRequestReader, type RequestReader } from "./to-request";

export interface Kernel extends ContextSources {
  project: Project;
  caching: Caching;
  forwarding: Forwarding;
  limits: RequestLimits;
  reader: RequestReader;
  messageFiles: MessageFiles;
  close(): Promise<void>;
}

/** The config file runs again at start, where another environment may give it other extensions. */
function checkBuiltWith(names: string[]): void {
  if (names.join() === extensionNames.join()) return;
  throw new UserError(
    `The shop was built with the extensions ${extensionNames.join(", ")}, but starts with ` +
      `${names.join(", ")}. Run "devanture build" with the settings that it starts with.`,
  );
}

/** Everything that is made once. What a setting can get wrong is checked before anything opens. */
export async function boot(settings: Settings): Promise<Kernel> {
  const project = await resolveProject(config);
  const { extensions } = project;
  checkBuiltWith(extensions.map(({ name }) => name));
  const configuration = await createConfiguration(project, settings);
  const forwarding = createForwarding(settings.trustedProxies);
  const limits = createRequestLimits(extensions);
  const caching = readCaching(project.cache);
  const composed = await composeSchema(orderModules(extensions), typeDefs);

  const logger = createLogger(settings.logLevel);
  const Storage = await openStorage(settings, logger);
  const Media = createMediaProxy({ settings, logger });
  const counter = await createCounter({
    config: project.rateLimiter,
    redisUrl: settings.redisUrl,
    logger,
  });
  const Cache = new Invalidation(logger);
  const dataLoaders = await createDataLoaders({
    caching,
    redisUrl: settings.redisUrl,
    invalidation: Cache,
    logger,
  });
  const broadcast = settings.redisUrl
    ? await broadcastInvalidations(settings.redisUrl, Cache, logger)
    : undefined;
  const intls = new Map<string, ShopIntl>();
  const services = {
    logger,
    Cache,
    Health: new Health(logger),
    Mail: new Mailer(settings, logger),
    MaintenanceMode: new MaintenanceMode(Storage, settings.maintenance),
    Media,
    RateLimiter: new RateLimiter(counter.count),
    Signer: new Signer(Storage, settings.secret),
    Storage,
    intlOf({ locale }: { locale: string }): ShopIntl {
      const intl = intls.get(locale) ?? createIntl(locale, messagesFor(locale, translations));
      intls.set(locale, intl);
      return intl;
    },
  };
  addStandardChecks(services, settings);
  if (broadcast) {
    services.Health.addCheck("redis", broadcast.ping, {
      advice:
        "Redis can't be reached, so limits on attempts are looser, and some pages may be out of " +
        "date. Ask whoever runs the shop's server to check it.",
    });
  }
  await services.MaintenanceMode.watch();
  await runHooks(extensions, "onServerInit", (hook) => hook(services, configuration.server));

  return {
    project,
    extensions,
    configuration,
    forwarding,
    limits,
    reader: createRequestReader(configuration.server.shops, forwarding, limits),
    messageFiles: new MessageFiles(translations),
    composed,
    services,
    caching,
    dataLoaders,
    count: counter.count,
    intlOf: services.intlOf,
    async close() {
      await runHooks(extensions.toReversed(), "onServerClose", (hook) => hook());
      services.MaintenanceMode.close();
      broadcast?.close();
      counter.close();
      dataLoaders.close();
      await Storage.close();
    },
  };
}
