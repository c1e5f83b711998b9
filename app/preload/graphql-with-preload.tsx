import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { print } from "graphql";
import type { ComponentType, ReactNode } from "react";
import { preloadData, usePreloadedData } from "./keyed-data";
import { maySpeculate } from "./settings";

export interface GraphQLPreloadOptions<Props, Params, Variables> {
  /** The query's variables, from the component's props. */
  options?(props: Props): { variables: Variables };
  /** The same variables, from what `preload` is given. */
  preloadOptions?(params: Params): { variables: Variables };
}

/** The query's fields once they have come, beside its state. */
export interface GraphQLProps<Result> {
  data: Partial<Result> & { loading: boolean; error?: Error };
}

export interface WithPreload<Props, Params> {
  (props: Props): ReactNode;
  /** It never rejects. */
  preload(params: Params): Promise<void>;
}

/** By GET, since any other method counts as an action, and drops what was preloaded. */
async function fetchQuery<Result>(search: string): Promise<Result> {
  const base = window.__reactRouterContext?.basename?.replace(/\/$/, "") ?? "";
  const response = await fetch(`${base}/graphql?${search}`, {
    headers: { Accept: "application/json" },
  });
  const { data, errors } = await response.json().catch(() => ({}));
  if (!data || errors)
    throw new Error(errors?.[0]?.message ?? `The query failed with status ${response.status}.`);
  return data;
}

/** Gives a component the result of a query that the browser makes, and a way to make it early. */
export function graphqlWithPreload<
  Result extends object,
  Variables,
  Props extends object,
  Params = Props,
>(
  document: TypedDocumentNode<Result, Variables>,
  { options, preloadOptions }: GraphQLPreloadOptions<Props, Params, Variables> = {},
): (Component: ComponentType<Props & GraphQLProps<Result>>) => WithPreload<Props, Params> {
  const query = print(document).replace(/\n\s*/g, "\n");
  function searchOf(variables: Variables | undefined): string {
    const sorted = Object.entries(Object(variables)).sort(([a], [b]) => a.localeCompare(b));
    return new URLSearchParams({
      query,
      variables: JSON.stringify(Object.fromEntries(sorted)),
    }).toString();
  }

  async function preload(params: Params): Promise<void> {
    if (import.meta.env.SSR || !maySpeculate()) return;
    const search = searchOf(preloadOptions?.(params).variables);
    await preloadData(search, () => fetchQuery(search)).catch(() => {});
  }

  return (Component) => {
    function WithData(props: Props): ReactNode {
      const search = searchOf(options?.(props).variables);
      const { data, ...state } = usePreloadedData(search, () => fetchQuery<Result>(search));
      const fields: Partial<Result> = data ?? {};
      return <Component {...props} data={{ ...fields, ...state }} />;
    }
    return Object.assign(WithData, { preload });
  };
}
