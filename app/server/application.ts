import type { IncomingMessage, ServerResponse } from "node:http";
import { createPageCache, withoutPageCache, type PageHandler } from "../cache/page-cache";
import { MESSAGES_PATH } from "../i18n/messages-path";
import { createOperationsEndpoints, isOperationsUrl } from "../operations/endpoints";
import { createObserver } from "../operations/observer";
import { requestIdOf } from "../operations/request-id";
import type { Settings } from "../settings/settings";
import { boot } from "./boot";
import { createResponder } from "./responder";
import { sendReply, sendText, toReply } from "./send-response";
import { responseFor } from "./status-errors";
import type { StorefrontSources } from "./storefront";
import { createVisits } from "./visits";

export interface Application {
  /** Answers everything but static files. It never rejects. */
  handle(req: IncomingMessage, res: ServerResponse): Promise<void>;
  /** Has the readiness endpoint turn balancers away. */
  announceStop(): void;
  /** Whether any request is still being worked on, even one whose client has left. */
  isBusy(): boolean;
  close(): Promise<void>;
}

const NOT_STORED = new Headers({
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
});

export async function createApplication(
  settings: Settings,
  mode: StorefrontSources["mode"],
): Promise<Application> {
  const kernel = await boot(settings);
  const { logger, Media, Cache } = kernel.services;
  const visits = createVisits(kernel, createResponder(kernel, mode), mode);
  const options = kernel.caching.pages;
  const pages: PageHandler =
    mode === "production" && options.maxBytes > 0
      ? createPageCache({ visits, options, invalidation: Cache, logger })
      : withoutPageCache(visits);

  let isStopping = false;
  let underWay = 0;
  const metrics = settings.metricsToken
    ? (await import("../operations/metrics")).createMetrics()
    : undefined;
  const operations = createOperationsEndpoints(kernel, { metrics, isStopping: () => isStopping });
  const observe = createObserver(logger, metrics?.record);

  // A promise in a loader's data may fail before anything awaits it. That must not end the server.
  const logRejection = (err: unknown): void => logger.error({ err }, "Unhandled rejection");
  process.on("unhandledRejection", logRejection);

  async function operate(req: IncomingMessage, res: ServerResponse): Promise<void> {
    if (req.url?.startsWith(MESSAGES_PATH)) return kernel.messageFiles.send(req, res);
    await sendReply(req, res, toReply(await operations(kernel.reader.read(req, res)), NOT_STORED));
  }

  async function fail(req: IncomingMessage, res: ServerResponse, err: unknown): Promise<void> {
    const log = logger.child({ requestId: requestIdOf(req) });
    const response = err instanceof Response ? err : responseFor(err, log);
    if (response && !res.headersSent) {
      await sendReply(req, res, toReply(response, NOT_STORED)).catch(() => res.destroy());
      return;
    }
    log.error({ err, path: req.url?.split("?")[0] }, "Request failed");
    if (res.headersSent) res.destroy();
    else sendText(res, 500, mode === "development" ? String(err) : "Something went wrong.");
  }

  return {
    async handle(req, res) {
      const { url = "" } = req;
      const startedAt = performance.now();
      const isOperations = isOperationsUrl(url);
      let cache: string | undefined;
      underWay++;
      try {
        kernel.limits.check(req);
        if (url.startsWith("/media/")) await Media.handle(req, res);
        else if (isOperations) await operate(req, res);
        else cache = (await pages(req, res)) ?? undefined;
      } catch (err) {
        await fail(req, res, err);
      }
      underWay--;
      if (!isOperations) observe(req, res, startedAt, cache);
    },
    announceStop: () => void (isStopping = true),
    isBusy: () => underWay > 0,
    close: () => kernel.close().finally(() => process.off("unhandledRejection", logRejection)),
  };
}
