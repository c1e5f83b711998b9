import path from "node:path";
import sharp from "sharp";
import { globSync } from "tinyglobby";
import { startLuma } from "./luma";
import { installPeers, startIpx } from "./peers";
import { atMost, median, type Result } from "./result";

const WARM_UP = 5;
const PHOTOS = 60;

async function resize(url: string) {
  const start = performance.now();
  const response = await fetch(url, { headers: { Accept: "image/avif,image/webp,*/*" } });
  const body = Buffer.from(await response.arrayBuffer());
  const time = performance.now() - start;
  const { format, width, height } = await sharp(body).metadata();
  if (format !== "webp" || width !== 640 || height !== 800)
    throw new Error(`${url} gave a ${width}×${height} ${format}.`);
  return { time, bytes: body.length };
}

/** Each photo is resized once by each server, in turn, to the product page's size in WebP. */
export default async function benchResize(): Promise<Result[]> {
  await installPeers();
  const shop = await startLuma();
  const media = path.join(shop.dataDir, "media");
  const ipx = await startIpx(media);
  try {
    const ours = [];
    const theirs = [];
    const all = globSync("catalog/product/**/*_main.jpg", { cwd: media }).sort();
    const step = Math.floor(all.length / (WARM_UP + PHOTOS));
    for (const photo of all.filter((_, index) => index % step === 0).slice(0, WARM_UP + PHOTOS)) {
      ours.push(await resize(`${shop.url}/media/${photo}?format=product`));
      theirs.push(
        await resize(`${ipx.url}/s_640x800&fit_contain&b_ffffff&enlarge&f_webp/${photo}`),
      );
    }
    const ratio = (measure: string, key: "time" | "bytes", limit: number, unit: string) => {
      const [a, b] = [ours, theirs].map((results) =>
        median(results.slice(WARM_UP).map((result) => result[key])),
      );
      return atMost(
        measure,
        a / b,
        limit,
        `medians of ${a.toFixed(0)} and ${b.toFixed(0)} ${unit}`,
      );
    };
    return [
      ratio("First resize of a photo: time against ipx", "time", 0.85, "ms"),
      ratio("First resize of a photo: bytes against ipx", "bytes", 1.1, "bytes"),
    ];
  } finally {
    await Promise.all([ipx.stop(), shop.stop()]);
  }
}
