import { createHash, randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { Page } from "./page";
import { URLSET_END, URLSET_START, urlElement } from "./xml";

const MOST_URLS = 50_000;
const MOST_BYTES = 50_000_000 - URLSET_START.length - URLSET_END.length;

const NEXT_FILE = Symbol("next file");

export interface WrittenFile {
  /** Of its XML. It is the file's name on disk, and its ETag. */
  hash: string;
  urls: number;
}

interface Piece {
  xml: string;
  urls: number;
}

export const filePath = (folder: string, hash: string): string =>
  path.join(folder, `${hash}.xml.gz`);

async function* piecesOf(batches: AsyncIterable<Page[]>): AsyncGenerator<Piece | typeof NEXT_FILE> {
  let urls = 0;
  let bytes = 0;
  for await (const pages of batches) {
    let piece = { xml: "", urls: 0 };
    for (const page of pages) {
      const element = urlElement(page);
      if (urls === MOST_URLS || bytes + element.length > MOST_BYTES) {
        yield piece;
        yield NEXT_FILE;
        piece = { xml: "", urls: 0 };
        urls = bytes = 0;
      }
      piece.xml += element;
      piece.urls++;
      urls++;
      bytes += element.length;
    }
    if (piece.urls > 0) yield piece;
  }
}

/** Streams pages into as many gzipped files as the protocol's limits call for. */
export async function writeFiles(
  batches: AsyncIterable<Page[]>,
  folder: string,
): Promise<WrittenFile[]> {
  await mkdir(folder, { recursive: true });
  const draft = path.join(folder, `${randomUUID()}.tmp`);
  const pieces = piecesOf(batches);
  const files: WrittenFile[] = [];
  try {
    for (let next = await pieces.next(); !next.done; next = await pieces.next()) {
      const digest = createHash("sha1");
      let urls = 0;
      const document = async function* (): AsyncGenerator<Buffer | string> {
        yield URLSET_START;
        for (; !next.done && next.value !== NEXT_FILE; next = await pieces.next()) {
          const bytes = Buffer.from(next.value.xml, "latin1");
          digest.update(bytes);
          urls += next.value.urls;
          yield bytes;
        }
        yield URLSET_END;
      };
      await pipeline(document, createGzip({ level: 4 }), createWriteStream(draft));
      const hash = digest.digest("hex");
      await rename(draft, filePath(folder, hash));
      files.push({ hash, urls });
    }
    return files;
  } finally {
    await pieces.return(undefined);
    await rm(draft, { force: true });
  }
}
