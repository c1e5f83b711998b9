import type { StoreConfig } from "../store/store-config";
import type { StoreView } from "../store/store-view";

/** Magento's templates write `:` and `/` as entities, and Page Builder's JSON escapes a slash. */
const SLASH = String.raw`(?:\\*/|&#x2F;)`;
const SCHEME = String.raw`https?(?::|&#x3A;)${SLASH}{2}`;
const PATH = String.raw`(?:(?!&quot;)[^\s"'<>?#)&]|&#x[\da-f]+;)*`;

const withoutScheme = (url: string): string => url.replace(/^https?:\/\//, "").replace(/\/?$/, "/");

const patternOf = (base: string): string =>
  base
    .replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
    .replace(/[/:]/g, (sign) => (sign === "/" ? SLASH : "(?::|&#x3A;)"));

/**
 * Gives a function that moves the links and media of Magento's HTML to the shop's origin, where the
 * sanitiser makes them paths. They stay absolute, since some are the text of the page.
 */
export function rewriterFor(
  config: StoreConfig,
  view: Pick<StoreView, "shop" | "pathOf">,
): (html: string) => string {
  const { origin } = new URL(view.shop.url);
  const media = (rest: string): string => `${origin}/media/${rest}`;
  const link = (rest: string): string => origin + view.pathOf(rest.replace(/&#x2F;/gi, "/"));
  const rules = [
    { urls: [config.base_media_url, config.secure_base_media_url], rewrite: media },
    // The files of Magento's theme are not ours to serve.
    { urls: [config.base_static_url, config.secure_base_static_url], rewrite: undefined },
    { urls: [config.base_link_url, config.secure_base_link_url], rewrite: link },
    { urls: [config.base_url, config.secure_base_url], rewrite: link },
  ]
    .flatMap(({ urls, rewrite }) =>
      urls.flatMap((url) =>
        url ? { base: withoutScheme(url).replace(/version\d+\/$/, ""), rewrite } : [],
      ),
    )
    .toSorted((a, b) => b.base.length - a.base.length);
  if (rules.length === 0) return (html) => html;

  const bases = rules.map(({ base }) => `(${patternOf(base)})`).join("|");
  const pattern = new RegExp(`${SCHEME}(?:${bases})(${PATH})`, "gi");
  return (html) =>
    html.replace(pattern, (whole, ...groups: (string | undefined)[]) => {
      const rule = rules.find((_, index) => groups[index] !== undefined);
      return rule?.rewrite?.(groups[rules.length] ?? "") ?? whole;
    });
}

export async function linkRewriter(view: StoreView): Promise<(html: string) => string> {
  return rewriterFor(await view.config(), view);
}
