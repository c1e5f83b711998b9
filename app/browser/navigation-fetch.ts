import type { DataRouter } from "react-router";
import { isDataUrl, pageKey } from "../dynamic-routes/data-url";
import { reloadAt } from "../dynamic-routes/discovery";
import { isFromOtherBuild } from "../preload/headers";
import { nextPageOf } from "../preload/next-page";
import type { PageData } from "../preload/page-data";

/** A `fetch` that gives a navigation what was preloaded for it, and passes any other request on. */
export function navigationFetch(
  getRouter: () => DataRouter,
  pageData: PageData,
  network: typeof fetch,
): typeof fetch {
  return async (input, init) => {
    const isData = input instanceof URL && isDataUrl(input.pathname);
    if (!isData || (init?.method ?? "GET") !== "GET") return network(input, init);
    const page = nextPageOf(getRouter());
    if (!page || pageKey(page) !== pageKey(input)) return network(input, init);
    const response = await pageData.forNavigation(input, page, init);
    return isFromOtherBuild(response) ? reloadAt(input, page.hash) : response;
  };
}
