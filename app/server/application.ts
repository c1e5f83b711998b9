import type { IncomingMessage, ServerResponse } from "node:http";
import { createPageCache, withoutPageCache, type PageHandler } from "../cache/page-cache";
import type { Settings } from "../settings/settings";
import { boot } from "./boot";
import { createResponder } from "./responder";
import { sendReply, sendText } from "./send-response";
import type { StorefrontSources } from "./storefront";
import { createVisits } from "./visits";

export interface Application {
  /** Answers everything but static files. It never rejects. */
  handle(req: IncomingMessage, res: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

export async function createApplication(
  settings: Settings,
  mode: StorefrontSources["mode"],
): Promise<Application> {
  const kernel = await boot(settings);
  const { logger, Media, Cache } = kernel.services;
  const visits = createVisits(kernel, createResponder(kernel, mode));
  const options = kernel.caching.pages;
  const pages: PageHandler =
    mode === "production" && options.maxBytes > 0
      ? createPageCache({ visits, options, invalidation: Cache, logger })
      : withoutPageCache(visits);

  // A promise in a loader's data may fail before anything awaits it. That must not end the server.
  const logRejection = (err: unknown): void => logger.error({ err }, "Unhandled rejection");
  process.on("unhandledRejection", logRejection);

  async function fail(req: IncomingMessage, res: ServerResponse, err: unknown): Promise<void> {
    if (err instanceof Response && !res.headersSent) {
      await sendReply(req, res, err).catch(() => res.destroy());
      return;
    }
    logger.error({ err, path: req.url?.split("?")[0] }, "Request failed");
    if (res.headersSent) res.destroy();
    else sendText(res, 500, mode === "development" ? String(err) : "Something went wrong.");
  }

  return {
    async handle(req, res) {
      try {
        await (req.url?.startsWith("/media/") ? Media.handle(req, res) : pages(req, res));
      } catch (err) {
        await fail(req, res, err);
      }
    },
    close: () => kernel.close().finally(() => process.off("unhandledRejection", logRejection)),
  };
}
