import { createWriteStream, writeFileSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { SitemapAndIndexStream, SitemapStream } from "sitemap";
import { configWith, createProject } from "../support/project";
import { startShop } from "../support/shop";
import { megabytesOf } from "./memory";
import { atMost } from "./result";

const URLS = 1_000_000;

const FILES = {
  "package.json": '{ "type": "module" }',
  "entries.js": `export function* entries() {
    for (let id = 0; id < ${URLS}; id++) {
      const key = (Math.imul(id, 2654435761) >>> 0).toString(36);
      yield {
        url: "/garden/chair-" + key + ".html",
        lastmod: new Date(1700000000000 + id * 1000).toISOString(),
        changefreq: "weekly",
        priority: 0.5,
        images: ["/media/catalog/" + key + ".jpg"],
      };
    }
  }`,
  "front-commerce.config.ts": `import { entries } from "./entries.js";
    ${configWith(`{
      name: "million",
      unstable_lifecycleHooks: {
        onServerServicesInit({ Sitemap }) {
          Sitemap.registerFetcher("all", "All", () => async function* () { yield* entries(); });
        },
      },
    }`)}`,
  "app/routes/garden.$key.jsx": `export const handle = { sitemapFetcher: "all" };
    export default () => <h1>A chair</h1>;`,
};

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const text = async (url) => (await fetch(url)).text();

async function readIndex(url) {
  for (let attempt = 0; attempt < 10; attempt++) {
    const response = await fetch(`${url}/sitemap.xml`);
    if (response.ok) return response.text();
  }
  throw new Error("The sitemap was never ready.");
}

/** A real server makes the sitemap for a crawler, while a shopper keeps opening a page. */
async function measureServer({ url, pid }) {
  const shopper = () => timed(() => text(`${url}/garden/chair`));
  for (let warmUp = 0; warmUp < 20; warmUp++) await shopper();
  // This resets the process's peak.
  writeFileSync(`/proc/${pid}/clear_refs`, "5");
  const before = megabytesOf(pid);

  let index;
  const making = timed(async () => (index = await readIndex(url)));
  const waits = [];
  while (!(await Promise.race([making, sleep(200)]))) waits.push(await shopper());

  let listed = 0;
  for (const [, file] of index.matchAll(/<loc>(.*?)<\/loc>/g)) {
    listed += (await text(file)).split("<url>").length - 1;
  }
  if (listed !== URLS) throw new Error(`The sitemap lists ${listed} URLs.`);
  return { ms: await making, added: megabytesOf(pid, "VmHWM") - before, waits };
}

/** The same entries, the quickest way that the package has: uncompressed, unlike ours. */
async function writeWithPeer(root, hostname) {
  const { entries } = await import(pathToFileURL(path.join(root, "entries.js")).href);
  function* items() {
    for (const { url, lastmod, changefreq, priority, images } of entries())
      yield { url, lastmod, changefreq, priority, img: images };
  }
  const files = new SitemapAndIndexStream({
    limit: 50_000,
    getSitemapStream(at) {
      const xml = new SitemapStream({ hostname });
      const file = createWriteStream(path.join(root, `peer-${at}.xml`), { highWaterMark: 1 << 20 });
      return [`${hostname}/${at}.xml`, xml, xml.pipe(file)];
    },
  });
  await pipeline(Readable.from(items()), files, createWriteStream(path.join(root, "peer.xml")));
}

export default async function benchmarkSitemap() {
  const project = createProject(FILES);
  let shop;
  try {
    shop = await startShop({ project: project.root });
    const { ms, added, waits } = await measureServer(shop);
    const peerMs = await timed(() => writeWithPeer(project.root, shop.url));
    const seconds = (time) => `${(time / 1000).toFixed(1)} s`;
    const slowest = Math.max(...waits);
    return [
      atMost(
        "Sitemap of 1,000,000 URLs, time ÷ the sitemap package's",
        ms / peerMs,
        0.5,
        `${seconds(ms)} against ${seconds(peerMs)}`,
      ),
      atMost(
        "Sitemap of 1,000,000 URLs, memory added to the server (MB)",
        added,
        150,
        "peak resident memory, while making it and sending every file",
      ),
      atMost(
        "A shopper's longest wait meanwhile ÷ the sitemap's time",
        slowest / ms,
        0.05,
        `${slowest.toFixed(0)} ms, the slowest of ${waits.length} pages`,
      ),
    ];
  } finally {
    await shop?.stop();
    project.remove();
  }
}
