export interface UrlPolicy {
  /** URLs on these origins are the shop's own, and become paths. */
  origins: string[];
  iframeHosts: string[];
}

const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const LINK_SCHEMES = new Set(["http", "https", "mailto", "tel", "sms"]);
const INLINE_IMAGE = /^data:image\/(png|jpeg|gif|webp|avif|svg\+xml)[;,]/i;

/** A browser skips control characters, and reads a backslash as a slash. */
const asBrowserReads = (url: string): string =>
  url
    .replace(/\p{Cc}/gu, "")
    .trim()
    .replaceAll("\\", "/");

function parseAbsolute(url: string): URL | undefined {
  const whole = url.startsWith("//") ? `https:${url}` : url;
  return URL.canParse(whole) ? new URL(whole) : undefined;
}

/** What follows the origin. */
export function pathOf(url: string): string {
  const parsed = parseAbsolute(url);
  return parsed ? parsed.pathname.replace(/^\/+/, "/") + parsed.search + parsed.hash : url;
}

/** Undefined for what is empty, or is not a link to a page, a mailbox or a telephone. */
export function safeLink(given: string, policy?: UrlPolicy): string | undefined {
  const url = asBrowserReads(given);
  if (!url) return undefined;
  const scheme = SCHEME.exec(url)?.[1]?.toLowerCase();
  if (scheme && !LINK_SCHEMES.has(scheme)) return undefined;
  if (scheme || url.startsWith("//")) {
    const origin = parseAbsolute(url)?.origin;
    if (!origin) return undefined;
    return policy?.origins.includes(origin) ? pathOf(url) : url;
  }
  if (/^[/#?]/.test(url)) return url;
  // Content is shown under many paths, so a relative URL starts from the shop's root.
  return url.startsWith("www.") ? `https://${url}` : `/${url.replace(/^(\.{1,2}\/+)+/, "")}`;
}

/** The URL of an image, a sound or a film. */
export function safeSource(given: string, policy?: UrlPolicy): string | undefined {
  if (INLINE_IMAGE.test(given)) return given;
  const url = safeLink(given, policy);
  return url && /^(\/|https?:)/i.test(url) ? url : undefined;
}

export function safeFrame(given: string, { iframeHosts }: UrlPolicy): string | undefined {
  const url = parseAbsolute(asBrowserReads(given));
  if (!url || !/^https?:$/.test(url.protocol) || !iframeHosts.includes(url.host)) return undefined;
  return `https://${url.host}${url.pathname}${url.search}${url.hash}`;
}

export function safeSourceSet(given: string, policy: UrlPolicy): string | undefined {
  const candidates = given.split(/,\s+|(?<=\d[wx]),/).flatMap((candidate) => {
    const [source = "", descriptor = ""] = candidate.trim().split(/\s+/);
    const url = safeSource(source, policy);
    return url && /^([\d.]+[wx])?$/.test(descriptor) ? `${url} ${descriptor}`.trim() : [];
  });
  return candidates.join(", ") || undefined;
}
