import { lookup } from "mrmime";

/** How much of a file's beginning `imageTypeOf` needs. */
export const HEAD_BYTES = 4096;

const SIGNATURES: [type: string, signature: RegExp][] = [
  ["image/webp", /^RIFF.{4}WEBP/s],
  ["image/jpeg", /^\xff\xd8\xff/],
  ["image/avif", /^.{4}ftyp(.{4})*?avi[fs]/s],
  ["image/png", /^\x89PNG\r\n/],
  ["image/gif", /^GIF8[79]a/],
  ["image/tiff", /^(II\*|MM.\*)/s],
];

/** Types that a browser shows and never runs. */
const INERT = /^(image|video|audio|font)\/|^application\/pdf$|^text\/(plain|csv|vtt)$/;

/** From the bytes, as names lie or have no extension. Only these types ever reach a decoder. */
export function imageTypeOf(head: Buffer): string | undefined {
  const start = head.toString("latin1", 0, 32);
  const known = SIGNATURES.find(([, signature]) => signature.test(start));
  if (known) return known[0];

  const text = head.toString("utf8", 0, HEAD_BYTES).trimStart();
  const rootElement = /<([a-z][\w:-]*)/i.exec(text.replace(/<!--.*?-->/gs, ""))?.[1];
  return text.startsWith("<") && rootElement === "svg" ? "image/svg+xml" : undefined;
}

/** Pages, scripts and stylesheets become downloads, so that an upload is never part of the site. */
export function contentTypeOf(head: Buffer, name: string): string {
  const type = imageTypeOf(head) ?? lookup(name);
  return type && INERT.test(type) ? type : "application/octet-stream";
}
