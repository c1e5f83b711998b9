import { createReadStream, createWriteStream } from "node:fs";
import { mkdir, readdir, rename, rm } from "node:fs/promises";
import path from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { routes } from "virtual:react-router/server-build";
import { UserError, messageOf } from "../extension/user-error";
import { boot } from "../server/boot";
import type { Settings } from "../settings/settings";
import type { Shop } from "../shops/shop";
import { shopPages } from "./shop-pages";
import { fileName, indexOf } from "./site-index";
import { SitemapStore, type SitemapFile } from "./store";

interface Made {
  shop: Shop;
  store: SitemapStore;
  files: SitemapFile[];
}

/** A web server that is serving the folder never sees half a file. */
async function replace(file: string, content: Readable): Promise<void> {
  await pipeline(content, createWriteStream(`${file}.tmp`));
  await rename(`${file}.tmp`, file);
}

async function writeHost(folder: string, sitemaps: Made[]): Promise<void> {
  await mkdir(folder, { recursive: true });
  const names = new Set<string>();
  for (const { shop, store, files } of sitemaps) {
    for (const [at, file] of files.entries()) {
      const xml = createReadStream(store.pathOf(file)).compose(createGunzip());
      await replace(path.join(folder, fileName(shop, at)), xml);
      names.add(fileName(shop, at));
    }
  }
  await replace(path.join(folder, "sitemap.xml"), Readable.from(indexOf(sitemaps)));
  for (const name of await readdir(folder)) {
    const isOurs = sitemaps.some(
      ({ shop }) => name.replace(/\d+\.xml$/, "1.xml") === fileName(shop, 0),
    );
    if (isOurs && !names.has(name)) await rm(path.join(folder, name));
  }
}

/** Writes the first shop's host in the folder, and each other host in a folder of its name. */
export async function writeSitemaps(settings: Settings, folder: string): Promise<void> {
  const kernel = await boot(settings);
  try {
    const { server, firstShop } = kernel.configuration;
    const made: Made[] = [];
    for (const shop of server.shops) {
      const store = new SitemapStore(settings.dataDir, shop);
      const files = await store.write(shopPages(kernel, routes, shop)).catch((error: unknown) => {
        throw new UserError(`Nothing was written. In the shop "${shop.id}": ${messageOf(error)}`);
      });
      const count = files.reduce((sum, { urls }) => sum + urls, 0);
      console.log(`${shop.url}: ${count.toLocaleString("en")} URLs`);
      made.push({ shop, store, files });
    }
    for (const host of new Set(server.shops.map((shop) => shop.host))) {
      const name = (host ?? new URL(settings.url).host).replaceAll(":", "_");
      const target = host === firstShop.host ? folder : path.join(folder, name);
      const sitemaps = made.filter(({ shop }) => shop.host === host);
      await writeHost(target, sitemaps).catch((error: unknown) => {
        throw new UserError(`Can't write in ${target}: ${messageOf(error)}`);
      });
      console.log(`Wrote ${path.join(target, "sitemap.xml")}`);
    }
  } finally {
    await kernel.close();
  }
}
