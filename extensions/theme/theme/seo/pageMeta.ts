import type { LanguageLink } from "devanture/core";
import type { MetaDescriptor } from "react-router";
import website from "~/config/website";

/** What a page tells search engines and link previews. `pageSeo` makes one, in a loader. */
export interface Seo {
  title: string;
  description: string;
  /** Absolute, as are the other URLs. */
  canonical?: string;
  languages?: LanguageLink[];
  noindex?: boolean;
  image?: string;
  /** Open Graph's, `website` by default. */
  type?: string;
  locale?: string;
  /** schema.org objects, for JSON-LD. */
  structuredData?: object[];
}

export function pageTitle(title: string): string {
  return title ? `${title} – ${website.name}` : website.name;
}

function openGraph(seo: Seo): MetaDescriptor[] {
  const { type = "website", title, description, canonical: url, image, locale } = seo;
  const values = { type, title, description, url, image, locale, site_name: website.name };
  return Object.entries(values).flatMap(([name, content]) =>
    content ? { property: `og:${name}`, content } : [],
  );
}

/** A failed loader gives no `seo`: the error page then renders its own title. */
export default function pageMeta(seo: Seo | undefined): MetaDescriptor[] {
  if (!seo) return [];
  const tags: MetaDescriptor[] = [
    { title: pageTitle(seo.title) },
    { name: "description", content: seo.description },
    ...openGraph(seo),
  ];
  if (seo.image) tags.push({ name: "twitter:card", content: "summary_large_image" });
  if (seo.noindex) tags.push({ name: "robots", content: "noindex, follow" });
  if (seo.canonical) tags.push({ tagName: "link", rel: "canonical", href: seo.canonical });
  for (const { hreflang, href } of seo.languages ?? []) {
    tags.push({ tagName: "link", rel: "alternate", hrefLang: hreflang, href });
  }
  // The router writes "<" as an escape, so no text can end the script.
  for (const data of seo.structuredData ?? []) tags.push({ "script:ld+json": data });
  return tags;
}
