import { imageUrl, languageLinks, pageUrl } from "devanture/core";
import type { FrontCommerceApp, PageAlternate } from "devanture/core";
import type { Seo } from "theme/seo/pageMeta";
import websiteText from "theme/seo/websiteText";

export interface PageFacts extends Pick<Seo, "title" | "type" | "noindex" | "structuredData"> {
  /** The shop's own by default. */
  description?: string | null;
  /** The page's one true path inside the shop, whichever URL it was asked by. */
  path: string;
  /** The same page in other shops, or `"all"` when every shop has it at this path. */
  alternates?: PageAlternate[] | "all";
  image?: string;
}

/** Its URLs come from the shop's settings, and never from the request. */
export default function pageSeo({ config }: FrontCommerceApp, facts: PageFacts): Seo {
  const { shop } = config;
  const { path, alternates = [], description, image, ...rest } = facts;
  const { language, region } = new Intl.Locale(shop.locale);
  const seo: Seo = {
    ...rest,
    description: description || websiteText("defaultDescription", shop.locale),
    image: image && imageUrl(shop, image),
    locale: region ? `${language}_${region}` : undefined,
  };
  // Beside a canonical URL, `noindex` could be taken to mean that page too.
  if (facts.noindex) return seo;
  return {
    ...seo,
    canonical: pageUrl(config, shop, path),
    languages: languageLinks(config, path, alternates),
  };
}
