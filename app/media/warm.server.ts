import pLimit from "p-limit";
import projectImages from "~/config/images";
import { messageOf, UserError } from "../extension/user-error";
import type { Settings } from "../settings/settings";
import { parseImagesConfig, type MediaConfig } from "./config.server";
import type { ImagesConfig } from "./images-config";
import { DEFAULT_LIMITS as limits } from "./limits";
import { ownOriginals } from "./own-originals.server";
import { createResizer } from "./resizer.server";
import { openMediaStore } from "./store/open-store.server";
import { parseVariant, type Variant } from "./variant.server";

interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

export interface WarmOptions {
  settings: Settings;
  /** Empty for those that the configuration lists. */
  presets: string[];
  purge?: boolean;
  clear?: boolean;
  verbose?: boolean;
  output: Output;
  images?: ImagesConfig;
}

/** What current browsers all accept. */
const ACCEPT = "image/avif,image/webp";

const IMAGE = /\.(jpe?g|png|gif|webp|avif|tiff?|svg|hei[cf]|hif)$/i;

/** Makes the variants that the cache lacks. A bad file is reported at the end, after the others. */
export async function warmImages(options: WarmOptions): Promise<void> {
  const { settings, output, images = projectImages } = options;
  const config = parseImagesConfig(images);
  const variants = variantsToWarm(config, options.presets);
  const presets = [...new Set(variants.map(({ preset }) => preset))];

  let unwritable: UserError | undefined;
  const resizer = createResizer({
    dataDir: settings.dataDir,
    config,
    limits,
    onCacheError(error, dir) {
      unwritable = new UserError(
        `Cannot write to ${dir} (${messageOf(error)}). Check its rights and free space.`,
      );
    },
  });
  if (options.clear) await resizer.cache.clear();
  if (options.purge) for (const preset of presets) await resizer.cache.clear(preset);

  const names = await listImages(settings);
  const findOriginal = ownOriginals(settings, limits);
  output.write(`Warming ${presets.join(", ")} for ${names.length} images.\n`);
  const advance = progress(names.length, options);
  const total = { made: 0, cached: 0, bytes: 0 };
  const failures: string[] = [];

  await pLimit(limits.resizesAtOnce).map(names, async (name) => {
    if (unwritable) return;
    try {
      const original = await findOriginal(name);
      if (!original) return;
      for (const variant of variants) {
        const { bytes, fromCache } = await resizer.prepare(original, variant).get();
        total[fromCache ? "cached" : "made"]++;
        total.bytes += bytes.length;
      }
    } catch (error) {
      failures.push(`${name}: ${messageOf(error)}`);
    } finally {
      advance(name);
    }
  });
  await resizer.cache.settled();
  if (unwritable) throw unwritable;

  const megabytes = total.bytes / 1e6;
  output.write(`${total.made} made, ${total.cached} already cached, ${megabytes.toFixed(1)} MB.\n`);
  if (megabytes > config.cacheMegabytes * 0.9) {
    output.write("The cache cannot keep them all. Raise cacheMegabytes in config/images.\n");
  }
  if (failures.length) {
    throw new UserError(["Some images could not be resized:", ...failures.sort()].join("\n  "));
  }
}

/** Through the proxy's own parser, so that the entries are the ones that browsers will ask for. */
function variantsToWarm(config: MediaConfig, asked: string[]): Variant[] {
  const known = [...config.presets.keys()];
  const listed = config.warm ?? [];
  const formats = asked.length ? asked : (config.warm?.map(({ format }) => format) ?? known);

  return [...new Set(formats)].flatMap((format) => {
    const preset = config.presets.get(format);
    if (!preset) {
      throw new UserError(`config/images has no preset "${format}". It has: ${known.join(", ")}.`);
    }
    const styles = listed.filter((style) => style.format === format);
    return (styles.length ? styles : [{ format }]).flatMap(({ cover = false, bg = "" }) =>
      preset.sizes.flatMap((scale) => {
        const query = new URLSearchParams({ format, cover: `${cover}`, bg, dpi: `x${scale}` });
        try {
          return parseVariant(query, ACCEPT, config) ?? [];
        } catch (error) {
          throw new UserError(`config/images: cannot warm "${format}". ${messageOf(error)}`);
        }
      }),
    );
  });
}

async function listImages(settings: Settings): Promise<string[]> {
  const { url, ignoreCacheRegex } = settings;
  const names: string[] = [];
  for await (const { path } of openMediaStore(settings).list()) {
    if (IMAGE.test(path) && !ignoreCacheRegex?.test(`${url}/media/${encodeURI(path)}`)) {
      names.push(path);
    }
  }
  return names.sort();
}

/** A terminal gets one line, rewritten. A log gets one for each tenth. */
function progress(total: number, { output, verbose }: WarmOptions): (name: string) => void {
  const tenth = (count: number): number => Math.floor((count * 10) / total);
  let done = 0;
  return (name) => {
    done++;
    const line = `${done}/${total} (${Math.floor((done * 100) / total)}%)`;
    if (verbose) output.write(`${line} ${name}\n`);
    else if (output.isTTY) output.write(`\r${line}${done === total ? "\n" : ""}`);
    else if (tenth(done) > tenth(done - 1)) output.write(`${line}\n`);
  };
}
