import { preload, type PreloadOptions } from "react-dom";
import type { Params } from "react-router";
import { imageAttributes, type ImageOptions } from "../media/image-attributes";
import { Memory } from "./memory";

/** An image, with the props that `<Image>` will get, or any other file that a page needs at once. */
export type Asset = ({ as?: "image" } & ImageOptions) | ({ href: string } & PreloadOptions);

export interface PreloadArgs<Data> {
  /** The loader's data. A link's `preview` stands in for it before it has come. */
  data: Data;
  /** As the 2.x form of `preloadOptions` reads them. */
  match: { params: Params };
  location: { pathname: string; search: string };
}

export interface PreloadHandle {
  /** The route's main image and other assets. It may start any other preload too. */
  preload?(args: PreloadArgs<never>): Asset[] | Promise<unknown> | undefined;
}

/** A browser shows an image without a request, or a blank frame, only while something holds it. */
const images = new Memory<HTMLImageElement>();

async function loadImage(options: ImageOptions, signal: AbortSignal): Promise<void> {
  const { src, srcSet = "", sizes = "" } = imageAttributes(options);
  const key = `${src} ${sizes}`;
  if (!src || images.get(key)) return;
  const image = Object.assign(new Image(), { sizes, srcset: srcSet, src });
  images.set(key, image);
  signal.addEventListener("abort", () => {
    if (!image.complete) Object.assign(image, { srcset: "", src: "" });
  });
  await image.decode().catch(() => images.forget(key, image));
}

export function assetsOf(handle: unknown, args: PreloadArgs<unknown>): Asset[] {
  const declared: unknown = Object(handle).preload?.(args);
  if (declared instanceof Promise) declared.catch(() => {});
  return Array.isArray(declared) ? declared : [];
}

export async function loadAssets(assets: Asset[], signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  await Promise.all(
    assets.map(async (asset) =>
      "href" in asset ? preload(asset.href, asset) : loadImage(asset, signal),
    ),
  );
}

/** While the server renders, this puts each asset's hint in the page's head. */
export function hintAssets(assets: Asset[]): void {
  for (const asset of assets) {
    if ("href" in asset) {
      preload(asset.href, asset);
      continue;
    }
    const { src, srcSet: imageSrcSet, sizes: imageSizes } = imageAttributes(asset);
    if (src) preload(src, { as: "image", imageSrcSet, imageSizes, fetchPriority: "high" });
  }
}
