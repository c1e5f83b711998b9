import type { DataRouter } from "react-router";
import { isDataUrl, pageKey } from "../dynamic-routes/data-url";
import { reloadAt } from "../dynamic-routes/discovery";
import { BUILD_HEADER } from "../preload/headers";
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
    const { navigation, location } = getRouter().state;
    const page = navigation.location;
    // A link to the page that is open asks for it afresh.
    if (!page || pageKey(page) !== pageKey(input) || pageKey(page) === pageKey(location))
      return network(input, init);

    const response = await pageData.forNavigation(input, page, init);
    const build = response.headers.get(BUILD_HEADER);
    // After a deployment, this page's code may not understand the data.
    return build && build !== window.__reactRouterManifest?.version
      ? reloadAt(input, page.hash)
      : response;
  };
}
