import { readShared, recordedData } from "../recordings";
import { categoryNode } from "./catalog";
import { readCsv } from "./luma";
import { productNode } from "./products";
import { BASE, internal, noSuchEntity, RATES, STORES } from "./values";

/** Magento's API gives content with its directives replaced. */
const rendered = (content) =>
  content
    .replace(/\{\{media url=["']?([^"'}]+)["']?\}\}/g, `${BASE}media/$1`)
    .replace(/\{\{store (?:direct_)?url=["']?([^"'}]*)["']?\}\}/g, `${BASE}$1`)
    .replace(/\{\{.*?\}\}/g, "");

/** A recorded Page Builder product list, with Luma's SKUs in the place of the first three. */
function productListPage() {
  const html = readShared("page-builder/graphql/products-grid.html").replaceAll(
    "https://regression.test/",
    BASE,
  );
  const [list] = /<ol class="product-items[^]*?<\/ol>/.exec(html)!;
  const content = list
    .replaceAll('"VSK05"', '"MH01"')
    .replaceAll('"VD09"', '"WSH12"')
    .replaceAll('"VP11"', '"MP04"');
  return { identifier: "picks", title: "Our picks", content_heading: "Our picks", content };
}

export function loadContent() {
  const pages = readCsv("pages").map((row) => ({ ...row, content: rendered(row.content) }));
  return {
    pages: [...pages, productListPage()].map((page, index) => ({ ...page, id: index + 1 })),
    blocks: recordedData("cmsblocks-should-fetch-cms-blocks-by-identifiers").cmsBlocks.items,
    config: recordedData("availablestores-should-fetch-list-of-available-stores")
      .availableStores[0],
    /** By request path. One with no `code` is not a redirect. */
    rewrites: new Map([
      ["old-hoodie.html", { target: "chaz-kangeroo-hoodie.html", code: 301 }],
      ["offer", { target: "men/tops-men.html", code: 302 }],
      ["orphan.html", { target: "gone.html" }],
    ]),
  };
}

function entityAt(url, context) {
  const { data, store } = context;
  const page = data.pages.find(({ identifier }) => identifier === url);
  if (page?.isDisabled && context.version === "2.4.6") throw internal();
  if (page?.isDisabled) return undefined;
  if (page) return { ...page, __typename: "CmsPage" };
  const category = data.categories.find((each) => each.url_path + store.categorySuffix === url);
  if (category) return categoryNode(category, context);
  const product = [...data.products.values()].find(
    (each) => each.visibility !== "none" && each.urlKey + (store.productSuffix ?? "") === url,
  );
  if (product && !product.enabled) throw noSuchEntity("This product is disabled.");
  return product && productNode(product, context);
}

function route({ url }, context) {
  const path = url.replace(/^\/+/, "").toLowerCase();
  const rewrite = context.data.rewrites.get(path);
  // Magento finds a rewrite with or without its last slash, and calls the difference a redirect.
  const respelt = path.endsWith("/") ? path.slice(0, -1) : `${path}/`;
  const candidates = rewrite
    ? [[rewrite.target, rewrite.code]]
    : [
        [path, 0],
        [respelt, 301],
      ];
  for (const [relative_url, redirect_code] of candidates) {
    const entity = entityAt(relative_url, context);
    if (entity) return { ...entity, relative_url, redirect_code };
  }
  if (rewrite) throw noSuchEntity(`No such entity found with matching URL key: ${path}`);
  return null;
}

export const contentResolvers = {
  route,
  urlResolver({ url }, { data }) {
    const page = data.pages.find(({ identifier }) => `/${identifier}` === url);
    return page && { type: "CMS_PAGE", relative_url: page.identifier };
  },
  availableStores: () =>
    Object.entries(STORES).map(([store_code, { locale }]) => ({ store_code, locale })),
  storeConfig: (_, { data }) => data.config,
  currency: () => ({
    exchange_rates: Object.entries(RATES).map(([currency_to, rate]) => ({ currency_to, rate })),
  }),
  cmsPage: ({ id, identifier }, { data }) =>
    data.pages.find(
      (page) => !page.isDisabled && (page.id === id || page.identifier === identifier),
    ) ?? noSuchEntity(`The CMS page with the "${id ?? identifier}" ID doesn't exist.`),
  cmsBlocks: ({ identifiers }, { data }) => ({
    items: identifiers.map(
      (key) =>
        data.blocks.find((block, index) => block.identifier === key || String(index + 1) === key) ??
        noSuchEntity(`The CMS block with the "${key}" ID doesn't exist.`),
    ),
  }),
};
