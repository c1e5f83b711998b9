import pino from "pino";
import config from "virtual:devanture/config";
import { extensionNames, typeDefs } from "virtual:devanture/server-data";
import { resolveProject, type Project } from "../extension/define-config";
import { runHooks } from "../extension/run-hooks";
import { UserError } from "../extension/user-error";
import { orderModules } from "../graphql/order-modules";
import { composeSchema } from "../graphql/schema";
import { createMediaProxy } from "../media/proxy.server";
import { createCounter } from "../rate-limit/counter";
import { RateLimiter } from "../rate-limit/rate-limiter";
import { createConfiguration, type Configuration } from "../settings/create-config";
import type { Settings } from "../settings/settings";
import { createForwarding, type Forwarding } from "./forwarding";
import type { ContextSources } from "./request-context";

export interface Kernel extends ContextSources {
  project: Project;
  configuration: Configuration;
  forwarding: Forwarding;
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
  const composed = await composeSchema(orderModules(extensions), typeDefs);

  const logger = pino({ level: settings.logLevel, base: null });
  const Media = createMediaProxy({ settings, logger });
  const counter = await createCounter({
    config: project.rateLimiter,
    redisUrl: settings.redisUrl,
    logger,
  });
  const services = { logger, Media, RateLimiter: new RateLimiter(counter.count) };
  await runHooks(extensions, "onServerInit", (hook) => hook(services, configuration.server));

  return {
    project,
    extensions,
    configuration,
    forwarding,
    composed,
    services,
    count: counter.count,
    async close() {
      await runHooks(extensions.toReversed(), "onServerClose", (hook) => hook());
      counter.close();
    },
  };
}
