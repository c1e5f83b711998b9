import { availableParallelism } from "node:os";
import type { MediaStore } from "devanture/media";
import pLimit from "p-limit";
import sharp from "sharp";

export interface Picture {
  /**
   * Relative to the media folder. A `.jpg` is rendered when the demo is loaded. An `.svg` costs a
   * fifth of that, and is left for the media proxy to render when a shopper first asks for it.
   */
  path: string;
  draw(): string;
}

export function picture(name: string, draw: () => string): Picture {
  return { path: `demo/${name}`, draw };
}

async function render({ path: name, draw }: Picture): Promise<Buffer> {
  const svg = Buffer.from(draw());
  if (name.endsWith(".svg")) return svg;
  return sharp(svg).jpeg({ quality: 92, optimiseCoding: false }).toBuffer();
}

/** A file appears whole or not at all, so those that an interrupted run left can be kept. */
async function save(source: Picture, media: MediaStore): Promise<void> {
  if (!(await media.find(source.path))) await media.put(source.path, await render(source));
}

export async function savePictures(pictures: Picture[], media: MediaStore): Promise<void> {
  const limit = pLimit(availableParallelism() + 1);
  // All are awaited even after a failure, so that nothing is still being written when this ends.
  const outcomes = await Promise.allSettled(pictures.map((source) => limit(save, source, media)));
  const failure = outcomes.find((outcome) => outcome.status === "rejected");
  if (failure) throw failure.reason;
}
