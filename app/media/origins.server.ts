import { UserError } from "../extension/user-error";
import { parseOrigin, type Origin } from "./config.server";
import type { Download } from "./downloads.server";
import type { MediaLimits } from "./limits";
import { MediaError, notFound, tooHeavy } from "./media-error";

/** Gives the whole URL of what follows a prefix, or undefined for a 404. */
export type LocateMedia = (name: string) => string | undefined | Promise<string | undefined>;

export interface Origins {
  register(prefix: string, origin: Origin | LocateMedia): void;
  /** How to get `name`, which comes from `parseMediaPath`, from the longest prefix that it has. */
  find(name: string): Promise<Download | undefined>;
}

const MAX_REDIRECTS = 3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

const baseOf = (source: Origin | LocateMedia): string =>
  typeof source === "function" ? "a function" : source.url.href.replace(/\/?$/, "/");

export function createOrigins(limits: MediaLimits): Origins {
  const mounts: { folder: string; base: string; source: Origin | LocateMedia }[] = [];

  const downloadOf = (url: string, origin: Origin): Download => ({
    id: url,
    maxAge: origin.maxAge,
    fetch: () => download(url, origin, limits),
  });

  return {
    register(prefix, source) {
      const folder = `${prefix}/`.replace(/\/+/g, "/").replace(/^\//, "");
      const base = baseOf(source);
      const taken = mounts.find((mount) => mount.folder === folder);
      if (taken && (taken.base !== base || typeof source === "function")) {
        throw new UserError(
          `/media/${folder} already comes from ${taken.base}. Give ${base} another prefix.`,
        );
      }
      if (!taken) mounts.push({ folder, base, source });
      mounts.sort((a, b) => b.folder.length - a.folder.length);
    },

    async find(name) {
      const mount = mounts.find(({ folder }) => name.startsWith(folder));
      if (!mount) return undefined;
      const { folder, base, source } = mount;
      const rest = name.slice(folder.length);
      if (typeof source !== "function") {
        return downloadOf(base + rest.split("/").map(encodeURIComponent).join("/"), source);
      }
      const url = await source(rest);
      return url ? downloadOf(url, parseOrigin(folder, new URL(url).origin)) : undefined;
    },
  };
}

async function download(url: string, origin: Origin, limits: MediaLimits): Promise<Buffer> {
  // One deadline for the redirects and the body, which a slow trickle cannot extend.
  const signal = AbortSignal.timeout(limits.downloadSeconds * 1000);
  try {
    return await readBody(await follow(new URL(url), origin, signal), limits.sourceBytes);
  } catch (cause) {
    if (cause instanceof MediaError) throw cause;
    const [status, what] = signal.aborted ? [504, "is too slow"] : [502, "cannot be reached"];
    throw new MediaError(status, `The origin of this file ${what}. Try again later.`, { cause });
  }
}

async function follow(first: URL, origin: Origin, signal: AbortSignal): Promise<Response> {
  const allowed = [origin.url, ...origin.redirectsTo].map((each) => each.origin);
  let url = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { redirect: "manual", signal });
    const { status, headers } = response;
    // Maintenance and login pages often come with a 200, and must not be kept as the file.
    const isPage = headers.get("content-type")?.startsWith("text/html");
    if (status === 200 && !isPage) return response;

    await response.body?.cancel();
    if (status === 404 || status === 410) throw notFound();
    const location = REDIRECTS.has(status) && headers.get("location");
    if (!location) throw badGateway(`answered with ${status === 200 ? "a web page" : status}`);
    url = new URL(location, url);
    if (!allowed.includes(url.origin)) {
      throw badGateway("redirects to another, which is not in its redirectsTo", url.origin);
    }
  }
  throw badGateway(`redirects more than ${MAX_REDIRECTS} times`);
}

async function readBody(response: Response, maxBytes: number): Promise<Buffer> {
  if (Number(response.headers.get("content-length")) > maxBytes) {
    await response.body?.cancel();
    throw tooHeavy(maxBytes);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw tooHeavy(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `detail` goes to the log only, as the addresses of backends are private. */
function badGateway(what: string, detail?: string): MediaError {
  const message = `The origin of this file ${what}. Check that origin and its settings.`;
  return new MediaError(502, message, detail ? { cause: new Error(detail) } : undefined);
}
