// `@remix-run/react`, as Remix 2 had it. The hooks are the router's, with types that see through `json`.
import * as Router from "react-router";
import type { SerializeFrom } from "./remix-types";

export * from "react-router";
export type { MetaArgs, MetaFunction } from "./remix-types";

export function useLoaderData<Loader = unknown>(): SerializeFrom<Loader>;
export function useLoaderData(): unknown {
  return Router.useLoaderData();
}

export function useActionData<Action = unknown>(): SerializeFrom<Action> | undefined;
export function useActionData(): unknown {
  return Router.useActionData();
}

export function useRouteLoaderData<Loader = unknown>(id: string): SerializeFrom<Loader> | undefined;
export function useRouteLoaderData(id: string): unknown {
  return Router.useRouteLoaderData(id);
}

type Fetcher<Data> = Router.FetcherWithComponents<Data>;

export function useFetcher<Source = unknown>(options?: {
  key?: string;
}): Fetcher<SerializeFrom<Source>>;
export function useFetcher(options?: { key?: string }): Fetcher<unknown> {
  return Router.useFetcher(options);
}
