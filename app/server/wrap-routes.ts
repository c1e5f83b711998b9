import type { LoaderFunction, LoaderFunctionArgs, ServerBuild } from "react-router";
import { watchStreamedData } from "../cache/watch-streamed-data";
import { isDataUrl } from "../dynamic-routes/data-url";
import { setPlainDataAside } from "./plain-data";
import { responseFor } from "./status-errors";
import { refuseUnreadableForms } from "./unreadable-form";

type Args = Pick<LoaderFunctionArgs, "context" | "request" | "url">;

/**
 * Loaders written for Remix 2 expect `request.url` to be the page's, with no `.data`. The router can
 * see to that, but it then makes two new requests for each loader, needed or not.
 */
function pageRequest({ request, url }: Args): Request {
  if (request.url === url.href) return request;
  const { method, headers, signal, body } = request;
  const init = { method, headers, signal, body, duplex: "half" };
  return new Request(url, init);
}

function wrap<Given extends Args, Rest extends unknown[], Result>(
  own: (args: Given, ...rest: Rest) => Result | Promise<Result>,
): (args: Given, ...rest: Rest) => Promise<Result> {
  return async (args, ...rest) => {
    try {
      return await own({ ...args, request: pageRequest(args) }, ...rest);
    } catch (error) {
      throw responseFor(error, args.context.frontCommerce.services.logger) ?? error;
    }
  };
}

/** A request for a page's data alone, like a resource's, gets its loader's result whole. */
function forDocuments(routeId: string, own: LoaderFunction): LoaderFunction {
  return async (args) => {
    const result = await own(args);
    if (isDataUrl(new URL(args.request.url).pathname)) return result;
    return setPlainDataAside(args.context, routeId, result);
  };
}

/** What the kernel adds to every loader, action and middleware. */
export function wrapRoutes(routes: ServerBuild["routes"]): ServerBuild["routes"] {
  const entries = Object.entries(routes).map(([id, route]) => {
    if (!route) return [id, route];
    const { loader, action, middleware } = route.module;
    const load = loader && wrap(watchStreamedData(loader));
    const isPage = "default" in route.module;
    const module = {
      ...route.module,
      loader: load && isPage ? forDocuments(id, load) : load,
      action: action && wrap(refuseUnreadableForms(action)),
      middleware: middleware?.map(wrap),
    };
    return [id, { ...route, module }];
  });
  return Object.fromEntries(entries);
}
