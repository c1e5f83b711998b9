import { existsSync } from "node:fs";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import path from "node:path";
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
async function save(source: Picture, mediaDir: string): Promise<void> {
  const file = path.join(mediaDir, source.path);
  if (existsSync(file)) return;
  const partial = `${file}.${process.pid}.partial`;
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(partial, await render(source));
  await rename(partial, file);
}

export async function savePictures(pictures: Picture[], mediaDir: string): Promise<void> {
  const limit = pLimit(availableParallelism() + 1);
  // All are awaited even after a failure, so that nothing is still being written when this ends.
  const outcomes = await Promise.allSettled(
    pictures.map((source) => limit(save, source, mediaDir)),
  );
  const failure = outcomes.find((outcome) => outcome.status === "rejected");
  if (failure) throw failure.reason;
}
