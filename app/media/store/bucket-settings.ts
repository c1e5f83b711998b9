import { z } from "zod";
import { UserError } from "../../extension/user-error";

/** An S3-compatible bucket. Its credentials come from the settings, and from nowhere else. */
export interface BucketSettings {
  /** With no trailing slash. The bucket's name is in its host, or is its path. */
  url: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

const URL_RULE = "a bucket's URL, such as https://my-shop.s3.eu-west-3.amazonaws.com";

const bucketUrl = z
  .url({ protocol: /^https?$/, abort: true })
  .transform((url) => new URL(url))
  .refine((url) => !url.username && !url.password && !url.search && !url.hash)
  .refine((url) => /^\/[^/]*\/?$/.test(url.pathname))
  .transform((url) => url.href.replace(/\/$/, ""));

/** Undefined if no bucket is named. No message quotes a value, since any may be a secret. */
export function readBucketSettings(env: NodeJS.ProcessEnv): BucketSettings | undefined {
  const optional = (name: string): string => env[`FRONT_COMMERCE_S3_${name}`]?.trim() ?? "";
  function required(name: string): string {
    if (optional(name)) return optional(name);
    throw new UserError(`FRONT_COMMERCE_S3_${name} must be set to keep media in a bucket.`);
  }
  if (!["URL", "ACCESS_KEY_ID", "SECRET_ACCESS_KEY"].some(optional)) return undefined;

  const url = bucketUrl.safeParse(required("URL")).data;
  if (!url) {
    throw new UserError(`FRONT_COMMERCE_S3_URL must be ${URL_RULE}, with no key or folder in it.`);
  }
  if (env.FRONT_COMMERCE_MEDIA_DIR?.trim()) {
    throw new UserError("Set FRONT_COMMERCE_MEDIA_DIR or FRONT_COMMERCE_S3_URL, but not both.");
  }
  const inAmazonHost = /\bs3[.-]([a-z]{2}-[a-z-]+-\d)\.amazonaws\.com/.exec(url)?.[1];
  return {
    url,
    region: optional("REGION") || inAmazonHost || "us-east-1",
    accessKeyId: required("ACCESS_KEY_ID"),
    secretAccessKey: required("SECRET_ACCESS_KEY"),
  };
}
