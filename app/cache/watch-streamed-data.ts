import type { LoaderFunction, ServerBuild } from "react-router";

/** The promises that a loader leaves for the page to await, in its data or in a `data()`. */
function promisesIn(result: unknown): Promise<unknown>[] {
  const { type, data } = Object(result);
  const values = Object.values(Object(type === "DataWithResponseInit" ? data : result));
  return values.filter((value) => value instanceof Promise);
}

/** Has each loader tell its request what it streams, so that a page whose part failed is not kept. */
export function watchStreamedData(routes: ServerBuild["routes"]): ServerBuild["routes"] {
  const entries = Object.entries(routes).map(([id, route]) => {
    const own = route?.module.loader;
    if (!route || !own) return [id, route];
    const loader: LoaderFunction = async (args) => {
      const result = await own(args);
      for (const promise of promisesIn(result))
        args.context.frontCommerce.services.CacheControl.needs(promise);
      return result;
    };
    return [id, { ...route, module: { ...route.module, loader } }];
  });
  return Object.fromEntries(entries);
}
