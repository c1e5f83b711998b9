import { setTimeout as sleep } from "node:timers/promises";
import { AwsV4Signer } from "aws4fetch";
import { UnavailableError } from "../../server/unavailable-error";
import { messageOf, UserError } from "../../extension/user-error";
import type { BucketSettings } from "./bucket-settings";
import { readXml } from "./bucket-xml.server";

export interface BucketRequest {
  method: "GET" | "HEAD" | "PUT" | "DELETE";
  /** Empty for the bucket itself. */
  key: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  body?: Blob;
}

const ATTEMPTS = 3;
const ANSWER_MS = 8000;
/** An upload gets the time that it needs at 100 kB a second. */
const BYTES_PER_MS = 100;

const signingKeys = new Map<string, ArrayBuffer>();

/** Signatures are made on this spelling. */
const encode = (text: string): string =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

async function send(bucket: BucketSettings, request: BucketRequest): Promise<Response> {
  const { method, key, query = {}, headers, body } = request;
  const search = Object.entries(query).map(([name, value]) => `${name}=${encode(value)}`);
  const path = key.split("/").map(encode).join("/");
  const url = `${bucket.url}/${path}${search.length > 0 ? "?" : ""}${search.join("&")}`;
  const signer = { ...bucket, service: "s3", cache: signingKeys, url, method, headers };
  const signed = await new AwsV4Signer(signer).sign();
  // A proxy that compresses would leave the length out. Unsigned, as proxies rewrite it.
  signed.headers.set("accept-encoding", "identity");

  // Only until the headers come: a shopper on a slow line may take long to read a video.
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), ANSWER_MS + (body?.size ?? 0) / BYTES_PER_MS);
  const { signal } = patience;
  try {
    return await fetch(url, { method, headers: signed.headers, body, signal, redirect: "manual" });
  } catch (error) {
    const reason = error instanceof Error ? (error.cause ?? error) : error;
    const cause = new Error(signal.aborted ? "it does not answer" : messageOf(reason));
    throw new UnavailableError("The media bucket", { cause });
  } finally {
    clearTimeout(timer);
  }
}

/** Undefined if there is no such key. A server's passing failure is tried again. */
export async function askBucket(
  bucket: BucketSettings,
  request: BucketRequest,
  attempt = 1,
): Promise<Response | undefined> {
  const response = await send(bucket, request);
  if (response.ok) return response;

  const { status } = response;
  const code = (await readXml(response)).text("Code");
  if (status === 404 && code !== "NoSuchBucket" && request.key && request.method !== "PUT") return;
  const answer = [status, code].filter(Boolean).join(" ");
  if (status < 500 && status !== 429) {
    throw new UserError(
      `The media bucket answered ${answer}. Check the FRONT_COMMERCE_S3_ settings, and that the ` +
        "key may list, read, write and delete.",
    );
  }
  if (attempt === ATTEMPTS) {
    throw new UnavailableError("The media bucket", { cause: new Error(`it answered ${answer}`) });
  }
  await sleep(attempt * 100);
  return askBucket(bucket, request, attempt + 1);
}
