import type { LinkField } from "@prismicio/client";
import type { Shop } from "devanture/core";
import type { FieldTransformer, TransformContext } from "./field-transformer";

const SCHEMES = new Set(["http:", "https:", "mailto:", "tel:", "sms:"]);

const isUnder = (path: string, { basePath }: Shop): boolean =>
  basePath !== "" && path.startsWith(basePath) && /^($|[/?#])/.test(path.slice(basePath.length));

/** Links leave out the current shop's base path. One into another shop has to be a whole URL. */
function localLink(given: string, { shop, shops }: TransformContext): string {
  const path = given.replace(/^[/\\\s]*/, "/");
  const owner = [shop, ...shops].find((each) => each.host === shop.host && isUnder(path, each));
  if (!owner) return path;
  const rest = path.slice(owner.basePath.length);
  return owner.id === shop.id ? rest.replace(/^[/\\\s]*/, "/") : owner.url + rest;
}

/** A Link field as a URL, or as a path when it leads into the shop. Null if it leads nowhere. */
export class LinkTransformer implements FieldTransformer {
  readonly #localHosts: string[];

  /** @param localHosts Hosts that stand for the shop, beside its own: `staging.example.com`. */
  constructor(localHosts: string[] = []) {
    this.#localHosts = localHosts.map((host) => host.toLowerCase());
  }

  async transform(
    link: LinkField | null | undefined,
    context: TransformContext,
  ): Promise<string | null> {
    if (link?.link_type === "Document") return "id" in link ? context.documentPath(link) : null;
    return link && "url" in link && link.url ? this.#fromUrl(link.url.trim(), context) : null;
  }

  #fromUrl(given: string, context: TransformContext): string | null {
    // Prismic's editor may put a scheme before a path or an anchor.
    const text = given.replace(/^https?:\/\/(?=[/#])/i, "");
    if (/^[#?]/.test(text)) return text;
    if (/^\/(?!\/)/.test(text)) return localLink(text, context);

    const url = URL.parse(text.replace(/^(\/\/|(?=www\.))/, "https://"));
    if (!url || !SCHEMES.has(url.protocol)) return null;
    const hosts = [new URL(context.shop.url).host, ...this.#localHosts];
    const isLocal = hosts.includes(url.host) || this.#localHosts.includes(url.hostname);
    return isLocal ? localLink(url.pathname + url.search + url.hash, context) : url.href;
  }
}
