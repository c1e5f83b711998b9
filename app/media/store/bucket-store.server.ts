import { Readable } from "node:stream";
import { lookup } from "mrmime";
import { UserError } from "../../extension/user-error";
import { askBucket } from "./bucket-client.server";
import type { BucketSettings } from "./bucket-settings";
import { readXml } from "./bucket-xml.server";
import { isMediaPath, requireMediaPath, type MediaFile, type MediaStore } from "./media-store";

/** Keys read as the URLs do, and the rest of the bucket is left alone. */
const PREFIX = "media/";
const LONGEST_KEY = 1024;

export interface BucketStore extends MediaStore {
  find(path: string): Promise<(MediaFile & { etag: string }) | undefined>;
}

const canExist = (path: string): boolean =>
  isMediaPath(path) && Buffer.byteLength(PREFIX + path) <= LONGEST_KEY;

/** Destroying it ends the download, even one that has stalled. */
function streamOf({ body }: Response): Readable {
  const reader = body?.getReader();
  return new Readable({
    read() {
      if (!reader) return void this.push(null);
      reader.read().then(
        ({ value }) => this.push(value ?? null),
        (error: Error) => this.destroy(error),
      );
    },
    destroy(error, done) {
      reader?.cancel().catch(() => {});
      done(error);
    },
  });
}

async function* listKeys(bucket: BucketSettings, prefix: string): AsyncGenerator<MediaFile> {
  const query: Record<string, string> = { "list-type": "2", prefix };
  for (;;) {
    const response = await askBucket(bucket, { method: "GET", key: "", query });
    const [page] = response ? (await readXml(response)).all("ListBucketResult") : [];
    if (!page) throw new UserError("FRONT_COMMERCE_S3_URL does not answer as a bucket does.");
    for (const object of page.all("Contents")) {
      const path = object.text("Key")?.slice(PREFIX.length) ?? "";
      const modifiedAt = new Date(object.text("LastModified") ?? 0);
      if (isMediaPath(path)) yield { path, size: Number(object.text("Size")), modifiedAt };
    }
    const next = page.text("NextContinuationToken");
    if (!next) return;
    query["continuation-token"] = next;
  }
}

export function openBucketStore(bucket: BucketSettings): BucketStore {
  return {
    async put(path, content) {
      const key = PREFIX + requireMediaPath(path);
      const body = content instanceof Blob ? content : new Blob([new Uint8Array(content)]);
      const headers = { "content-type": lookup(path) ?? "application/octet-stream" };
      const response = await askBucket(bucket, { method: "PUT", key, headers, body });
      await response?.body?.cancel();
    },
    async find(path) {
      if (!canExist(path)) return undefined;
      const found = await askBucket(bucket, { method: "HEAD", key: PREFIX + path });
      if (!found) return undefined;
      const size = Number(found.headers.get("content-length"));
      const modifiedAt = new Date(found.headers.get("last-modified") ?? 0);
      return { path, size, modifiedAt, etag: found.headers.get("etag") ?? "" };
    },
    async read(path, range) {
      if (!canExist(path)) return undefined;
      const headers = range && { range: `bytes=${range.start}-${range.end}` };
      const response = await askBucket(bucket, { method: "GET", key: PREFIX + path, headers });
      return response && streamOf(response);
    },
    list(folder = "") {
      return listKeys(
        bucket,
        PREFIX + (folder && `${requireMediaPath(folder.replace(/\/$/, ""))}/`),
      );
    },
    async delete(path) {
      const key = PREFIX + requireMediaPath(path);
      await (await askBucket(bucket, { method: "DELETE", key }))?.body?.cancel();
    },
  };
}
