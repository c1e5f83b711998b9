import { unescape } from "node:querystring";
import { HOME_PAGE, type ListedCmsPage } from "devanture/commerce";
import { findElements, getAttribute, parseHtml } from "devanture/wysiwyg";
import type { MagentoContent } from "../content/content";

/** The block that Magento's own theme, and ours, show in the footer. */
const FOOTER_BLOCK = "footer_links_block";

function linkedPaths(html: string, origin: string): string[] {
  return findElements(parseHtml(html), ({ tagName }) => tagName === "a").flatMap((link) => {
    const url = URL.parse(getAttribute(link, "href") ?? "", origin);
    return url?.origin === origin ? unescape(url.pathname) : [];
  });
}

/** Magento's API has no list of its pages, so they are found by following links. */
export async function* listPages(content: MagentoContent): AsyncGenerator<ListedCmsPage[]> {
  const { shop, settings } = content.view;
  const { origin } = new URL(shop.url);
  const identifiers = new Set([HOME_PAGE, ...settings.sitemapPages]);

  async function follow(html: string): Promise<void> {
    for (const path of new Set(linkedPaths(html, origin))) {
      const identifier = await content.resolveUrl(path);
      if (identifier) identifiers.add(identifier);
    }
  }

  const [footer] = await content.blocks([FOOTER_BLOCK]);
  if (footer) await follow(footer.content);
  for (const key of identifiers) {
    const [page] = await content.pages([key]);
    if (!page) continue;
    yield [{ url: page.path, alternates: page.alternates, data: { identifier: page.identifier } }];
    await follow(page.content);
  }
}
