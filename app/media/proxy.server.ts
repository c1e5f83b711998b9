import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "pino";
import projectImages from "~/config/images";
import type { Settings } from "../settings/settings";
import { callbackDownload } from "./callback-download.server";
import type { FetchImage, ResizedImageOptions } from "./callback-download.server";
import { parseImagesConfig, parseOrigin } from "./config.server";
import { createDownloads } from "./downloads.server";
import type { ImagesConfig, MediaOrigin } from "./images-config";
import { DEFAULT_LIMITS, type MediaLimits } from "./limits";
import { MediaError, notFound } from "./media-error";
import { createOrigins, type LocateMedia } from "./origins.server";
import { ownOriginals } from "./own-originals.server";
import { parseMediaPath } from "./parse-path";
import { errorReply, send, toResponse, type Reply } from "./reply.server";
import { createResizer } from "./resizer.server";
import { createResponder } from "./responder.server";

export interface MediaProxy {
  /** Answers a request for `/media/…`. It never rejects. */
  handle(req: IncomingMessage, res: ServerResponse): Promise<void>;
  /** Serves `/media/<prefix>/…` from a remote folder, when the media folder lacks the file. */
  registerOrigin(prefix: string, origin: string | MediaOrigin | LocateMedia): void;
  /** Answers for an image that an extension fetches itself. */
  createResizedImageResponse(
    request: Request,
    fetchImage: FetchImage,
    options?: ResizedImageOptions,
  ): Promise<Response>;
}

export interface MediaProxyOptions {
  settings: Settings;
  logger: Logger;
  /** By default, `config/images.ts`. */
  images?: ImagesConfig;
  limits?: Partial<MediaLimits>;
}

declare global {
  /** The latest proxy. It is global because a process can load several copies of this module. */
  var devantureMediaProxy: MediaProxy | undefined;
}

const PREFIX = "/media/";

export function createMediaProxy(options: MediaProxyOptions): MediaProxy {
  const { settings, logger, images = projectImages } = options;
  const config = parseImagesConfig(images);
  const limits = { ...DEFAULT_LIMITS, ...options.limits };

  let quietUntil = 0;
  function onCacheError(err: unknown, dir: string): void {
    if (Date.now() < quietUntil) return;
    quietUntil = Date.now() + 60_000;
    logger.warn({ err, dir }, "Cannot write to the image cache. Check its rights and free space.");
  }

  const resizer = createResizer({ dataDir: settings.dataDir, config, limits, onCacheError });
  const findOwn = ownOriginals(settings, limits);
  const respond = createResponder(settings, config, resizer);
  const downloads = createDownloads(resizer.cache, limits, (err, url) =>
    logger.warn({ err, url }, "Cannot renew an image, so its last copy is served."),
  );
  const origins = createOrigins(limits);
  for (const [prefix, origin] of Object.entries(config.origins)) origins.register(prefix, origin);

  async function serve({ method, url = "", headers }: IncomingMessage): Promise<Reply> {
    if (method !== "GET" && method !== "HEAD") throw new MediaError(405, "Use GET or HEAD.");
    const [pathname = ""] = url.split("?", 1);
    if (!pathname.startsWith(PREFIX)) throw notFound();
    const name = parseMediaPath(pathname.slice(PREFIX.length));
    return respond({
      pathname,
      search: url.slice(pathname.length),
      headers,
      maxAge: config.maxAge,
      async findOriginal(mode) {
        const own = await findOwn(name);
        if (own) return own;
        const download = await origins.find(name);
        if (!download) throw notFound();
        return downloads[mode](download);
      },
    });
  }

  function refuse(err: unknown, url: string | undefined): Reply {
    if (!(err instanceof MediaError)) {
      logger.error({ err, url }, "Cannot serve a media file.");
      return errorReply(new MediaError(500, "This file cannot be served. The log says why."));
    }
    if (err.status >= 422) logger.warn({ err: err.cause, url }, err.message);
    return errorReply(err);
  }

  globalThis.devantureMediaProxy = {
    async handle(req, res) {
      await send(await serve(req).catch((error) => refuse(error, req.url)), res);
    },

    registerOrigin: (prefix, origin) =>
      origins.register(prefix, typeof origin === "function" ? origin : parseOrigin(prefix, origin)),

    createResizedImageResponse(request, fetchImage, caching = {}) {
      const url = new URL(request.url);
      const download = callbackDownload(url, fetchImage, caching, limits);
      return respond({
        pathname: url.pathname,
        search: url.search,
        headers: Object.fromEntries(request.headers),
        maxAge: download.maxAge,
        findOriginal: (mode) => downloads[mode](download),
      }).then(toResponse, (error) =>
        // Simultaneous requests share what the callback threw, and a body is read only once.
        error instanceof Response ? error.clone() : toResponse(refuse(error, url.pathname)),
      );
    },
  };
  return globalThis.devantureMediaProxy;
}
