import type { GraphQLSchema } from "graphql";
import { FrontCommerceApp } from "../server/front-commerce-app";
import { createContextFactory, type ContextSources } from "../server/request-context";
import type { RequestContext } from "../server/request-context";
import type { Shop } from "../shops/shop";
import { listPages } from "./list-pages";
import { createNodeReader } from "./nodes/read-nodes";
import type { Page } from "./page";
import type { Routes } from "./route-sources";
import { sourcesOf } from "./sources";

/** The pages of the shop that a request is for. */
export async function* pagesFor(
  context: Omit<RequestContext, "audience" | "refusal" | "requestId" | "runHooks">,
  schema: GraphQLSchema,
  routes: Routes,
): AsyncGenerator<Page[]> {
  // GraphQL modules register their fetchers while their context is being made.
  const readNodes = createNodeReader(schema, await context.graphqlContext());
  yield* listPages(sourcesOf(routes, context.services, readNodes), new FrontCommerceApp(context));
}

/** On a request of its own, so that nothing of the crawler's, its Host least of all, gets in. */
export async function* shopPages(
  kernel: ContextSources,
  routes: Routes,
  shop: Shop,
): AsyncGenerator<Page[]> {
  const ended = new AbortController();
  const request = new Request(`${shop.url}/sitemap.xml`, { signal: ended.signal });
  try {
    const context = await createContextFactory(kernel)({ request, shop, clientIp: () => "::1" });
    yield* pagesFor(context, kernel.composed.schema, routes);
  } finally {
    ended.abort();
  }
}
