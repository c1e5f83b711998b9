import { unescape } from "node:querystring";
import type { ResolvedUrl } from "devanture/commerce";
import { z } from "zod";
import { InternalError, isMissing } from "../client/errors";
import { idOf, optionalText } from "../client/fields";
import { Operation } from "../client/operation";
import type { Kept } from "../store/kept";
import type { StoreView } from "../store/store-view";

export type Route = ResolvedUrl | { type: "page"; identifier: string };

/** The size of Magento's column. */
const LONGEST_PATH = 255;

/** The pages of Magento's own theme that its mails and content link to. */
const OWN_PAGES = new Map([
  ["/catalogsearch/result", "/search"],
  ["/checkout/cart", "/cart"],
  ["/customer/account", "/user"],
  ["/customer/account/create", "/register"],
  ["/customer/account/createpassword", "/reset-password"],
  ["/customer/account/forgotpassword", "/forgot-password"],
  ["/customer/account/login", "/login"],
  ["/sales/order/history", "/user/orders"],
]);

const route = z.object({
  redirect_code: z.number().nullish(),
  relative_url: optionalText,
  sku: optionalText,
  uid: optionalText,
  identifier: optionalText,
});

export const ROUTE = new Operation({
  text: `query Route($url: String!) {
    route(url: $url) {
      redirect_code relative_url
      ... on ProductInterface { sku }
      ... on CategoryTree { uid }
      ... on CmsPage { identifier }
    }
  }`,
  data: z.object({ route: route.nullable() }).transform((data) => data.route),
  isPublic: true,
  // For an orphaned rewrite, or one to a disabled product, Magento reports an error.
  tolerates: isMissing,
});

const rewrite = z.object({ type: optionalText, relative_url: optionalText });

/** The identifier, if the URL is a CMS page's. Unlike `route`, it does not load the page. */
export const PAGE_AT = new Operation({
  text: `query PageAt($url: String!) { urlResolver(url: $url) { type relative_url } }`,
  data: z
    .object({ urlResolver: rewrite.nullable() })
    .transform(({ urlResolver: found }) =>
      found?.type === "CMS_PAGE" ? found.relative_url : null,
    ),
  isPublic: true,
});

const bare = (path: string): string => path.replace(/^\/+|\/+$/g, "");

export function toRoute(
  view: Pick<StoreView, "pathOf">,
  path: string,
  found: z.output<typeof route> | null,
): Route | null {
  if (!found) return null;
  const { relative_url: url, redirect_code, sku, uid, identifier } = found;
  // Magento also reports a slash too many or too few as a redirect, and our own rule settles those.
  if (url && bare(unescape(url)) !== bare(path) && bare(url) !== bare(path)) {
    const to = /^https?:\/\//i.test(url) ? url : view.pathOf(url);
    return { type: "redirect", to, status: redirect_code === 302 ? 302 : 301 };
  }
  if (sku) return { type: "product", sku };
  if (uid) return { type: "category", id: idOf(uid) };
  return identifier ? { type: "page", identifier } : null;
}

/** One shop's URL rewrites. */
export class Routes {
  readonly #view: StoreView;
  readonly #kept: Kept<Route | null>;

  constructor(view: StoreView) {
    this.#view = view;
    this.#kept = view.keep({ madeFrom: ["product", "category", "page"] });
  }

  async resolve(path: string): Promise<Route | null> {
    const ownPage = OWN_PAGES.get(`/${bare(path).toLowerCase()}`);
    if (ownPage) return { type: "redirect", to: ownPage, status: 301 };
    // Magento parses the path as a URL, and would answer for a part of it.
    if (path.length > LONGEST_PATH || /[?#\p{Cc}]|\/\//u.test(path) || !bare(path)) return null;
    return this.#kept.get(path, async () => {
      const found = await this.#ask(path);
      if (found?.type !== "page") return found;
      const isHome = found.identifier === (await this.#view.config()).cms_home_page;
      return isHome ? { type: "redirect", to: "/", status: 301 } : found;
    });
  }

  /** Spares a click on one of our own links a round trip. */
  remember(path: string, found: Route): void {
    this.#kept.put(path, found);
  }

  async #ask(url: string): Promise<Route | null> {
    const { client } = this.#view;
    try {
      return toRoute(this.#view, url, await client.run(ROUTE, { url }));
    } catch (error) {
      // Magento 2.4.6 breaks on the URL of a disabled page. Loading the page tells which it is.
      const identifier =
        error instanceof InternalError && (await client.run(PAGE_AT, { url }).catch(() => null));
      if (!identifier) throw error;
      return { type: "page", identifier };
    }
  }
}
