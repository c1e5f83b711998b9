import type { Signer } from "devanture/session";

export const IMAGE_FOLDER = "prismic";

const PURPOSE = "prismic-image";

/** Photos, the stock photos that editors can pick, and drawings. */
const IMAGE_HOSTS = /^(images\.prismic\.io|images\.unsplash\.com|[\w-]+\.cdn\.prismic\.io)$/;

/**
 * The path under /media of one of Prismic's images. It holds the whole URL, crop included, and is
 * signed, so the proxy fetches only what the content names. Another host's URL is left as it is.
 */
export async function imagePath(given: string, endpoint: URL, signer: Signer): Promise<string> {
  const url = URL.parse(given);
  if (!url) return given;
  const isPrismic = url.protocol === "https:" && IMAGE_HOSTS.test(url.host);
  if (!isPrismic && url.origin !== endpoint.origin) return given;

  // The proxy encodes images itself, and would be compressing them a second time.
  url.searchParams.delete("auto");
  const token = await signer.sign(PURPOSE, Buffer.from(url.href).toString("base64url"));
  const name = /\w[\w.-]*$/.exec(url.pathname)?.[0] ?? "image";
  return `/media/${IMAGE_FOLDER}/${token}/${name}`;
}

/** The URL behind what follows `/media/prismic/`. */
export async function locateImage(name: string, signer: Signer): Promise<string | undefined> {
  const [token = ""] = name.split("/");
  const encoded = await signer.verify(PURPOSE, token);
  return encoded ? Buffer.from(encoded, "base64url").toString() : undefined;
}
