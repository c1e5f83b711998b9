import { existsSync, readdirSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import sirv from "sirv";
import type { Settings } from "../settings/settings";
import { sendText } from "./send-response";

export type Middleware = (req: IncomingMessage, res: ServerResponse, next: () => void) => void;

export interface StaticFolders {
  /** The build's `client` folder, whose files have their content's hash in their name. */
  client: string;
  /** The project's `public` folder, then the package's own. */
  public: string[];
}

/** The folders are listed once, here: a request for anything else costs no disk access. */
export function serveStaticFiles(folders: StaticFolders, settings: Settings): Middleware {
  const serve = (folder: string, cacheControl: string): Middleware =>
    sirv(folder, {
      etag: true,
      brotli: true,
      gzip: true,
      extensions: [],
      setHeaders(res, pathname) {
        const ignored = settings.ignoreBuildCacheRegex?.test(settings.url + pathname);
        res.setHeader("X-Content-Type-Options", "nosniff");
        res.setHeader("Cache-Control", ignored ? "no-store" : cacheControl);
      },
    });
  const built = serve(folders.client, "public, max-age=31536000, immutable");
  const publicFolders = [...new Set(folders.public)].filter(existsSync);
  const layers = publicFolders.map((folder) => serve(folder, "public, max-age=3600"));
  const topNames = new Set(
    [folders.client, ...publicFolders].flatMap((folder) => readdirSync(folder)),
  );

  return (req, res, next) => {
    if (req.method !== "GET" && req.method !== "HEAD") return next();
    const top = /^\/([^/?]*)/.exec(req.url ?? "")?.[1] ?? "";
    if (!topNames.has(top) && !top.includes("%")) return next();
    const last = req.url?.startsWith("/assets/") ? () => sendText(res, 404, "Not found") : next;
    const from = (index: number): void => {
      const layer = layers[index];
      if (layer) layer(req, res, () => from(index + 1));
      else last();
    };
    built(req, res, () => from(0));
  };
}
