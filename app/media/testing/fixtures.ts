import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import path from "node:path";
import { pino } from "pino";
import sharp from "sharp";
import { glob } from "tinyglobby";
import { onTestFinished } from "vitest";
import { temporaryFolder } from "../../../tests/support/temporary-folder";
import { readSettings, type Settings } from "../../settings/settings";
import { createMediaProxy, type MediaProxy, type MediaProxyOptions } from "../proxy.server";

/** Gives the origin of a loopback server that lasts for the test. */
export async function listen(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const address = server.address();
  if (typeof address !== "object" || !address) throw new Error("The server has no port.");
  return `http://127.0.0.1:${address.port}`;
}

export interface RunningProxy {
  proxy: MediaProxy;
  settings: Settings;
  origin: string;
  cacheDir: string;
  logs: string[];
  put(name: string, content: Buffer | string): Promise<void>;
  get(url: string, headers?: Record<string, string>): Promise<Response>;
  cachedFiles(): Promise<string[]>;
}

/** Pass the `settings` of another proxy to restart on its folders. */
export async function startProxy(
  options: Partial<MediaProxyOptions> & { env?: NodeJS.ProcessEnv } = {},
): Promise<RunningProxy> {
  const settings = options.settings ?? readSettings(options.env ?? {}, await temporaryFolder());
  const logs: string[] = [];
  const logger = pino({}, { write: (line) => logs.push(line) });
  const proxy = createMediaProxy({ ...options, settings, logger });
  const origin = await listen(proxy.handle);
  const cacheDir = path.join(settings.dataDir, "cache/images");
  return {
    proxy,
    settings,
    origin,
    cacheDir,
    logs,
    async put(name, content) {
      const file = path.join(settings.mediaDir, name);
      await mkdir(path.dirname(file), { recursive: true });
      await writeFile(file, content);
    },
    get: (url, headers) => fetch(`${origin}/media/${url}`, { headers }),
    cachedFiles: () => glob("**", { cwd: cacheDir, absolute: true }),
  };
}

/** A PNG of vertical stripes, of equal widths. */
export function stripes(width: number, height: number, ...colours: string[]): Promise<Buffer> {
  const step = width / colours.length;
  const rectangles = colours.map(
    (fill, index) => `<rect x="${index * step}" width="${step}" height="100%" fill="${fill}"/>`,
  );
  const svg = `<svg width="${width}" height="${height}">${rectangles.join("")}</svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}

export async function photo(width = 400, height = 200, ...colours: string[]): Promise<Buffer> {
  const png = await stripes(width, height, ...(colours.length ? colours : ["red"]));
  return sharp(png).jpeg().toBuffer();
}

export async function bytesOf(response: Response | Promise<Response>): Promise<Buffer> {
  return Buffer.from(await (await response).arrayBuffer());
}

export async function sizeOf(response: Response | Promise<Response>): Promise<string> {
  const { width, height } = await sharp(await bytesOf(response)).metadata();
  return `${width}x${height}`;
}

const COLOURS: Record<string, string> = {
  "000": "black",
  "111": "white",
  "100": "red",
  "010": "lime",
  "001": "blue",
};

/** The nearest primary colour, as encoders are lossy. */
export async function colourAt(image: Buffer, left: number, top: number): Promise<string> {
  const pixel = sharp(image).extract({ left, top, width: 1, height: 1 }).ensureAlpha();
  const [red = 0, green = 0, blue = 0, alpha] = await pixel.raw().toBuffer();
  if (alpha === 0) return "transparent";
  const bits = [red, green, blue].map((channel) => Number(channel > 127)).join("");
  return COLOURS[bits] ?? bits;
}
