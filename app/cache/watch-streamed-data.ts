import type { LoaderFunction } from "react-router";

/** The promises that a loader leaves for the page to await, in its data or in a `data()`. */
function promisesIn(result: unknown): Promise<unknown>[] {
  const { type, data } = Object(result);
  const values = Object.values(Object(type === "DataWithResponseInit" ? data : result));
  return values.filter((value) => value instanceof Promise);
}

/** Has a loader tell its request what it streams, so that a page whose part failed is not kept. */
export function watchStreamedData(loader: LoaderFunction): LoaderFunction {
  return async (args) => {
    const result = await loader(args);
    for (const promise of promisesIn(result))
      args.context.frontCommerce.services.CacheControl.needs(promise);
    return result;
  };
}
