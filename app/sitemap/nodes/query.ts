import { GraphQLError, type GraphQLSchema } from "graphql";
import { routes } from "virtual:react-router/server-build";
import { createGraphQLClients } from "../../graphql/client";
import type { GraphQLContext } from "../../graphql/module";
import { hasToken } from "../../server/token";
import type { Shop } from "../../shops/shop";
import type { Page } from "../page";
import { pagesFor } from "../shop-pages";

function requireToken(given: string | null | undefined, context: GraphQLContext): void {
  const expected = context.config.settings.sitemapToken;
  if (!expected && process.env.NODE_ENV === "development") return;
  if (hasToken(given ?? context.request.headers.get("auth-token"), expected)) return;
  const message = expected
    ? "The sitemap token is missing or wrong."
    : "Set FRONT_COMMERCE_SITEMAP_TOKEN to use the sitemap query.";
  throw new GraphQLError(message, { extensions: { code: "FORBIDDEN" } });
}

function nodeOf({ loc, images, lastmod, changefreq, priority }: Page, { url }: Shop): object {
  const path = loc.startsWith(url) ? loc.slice(url.length) || "/" : loc;
  return { __typename: "SitemapPage", path, lastmod, changefreq, priority, seoImages: images };
}

const forShop = (): Promise<never> =>
  Promise.reject(new Error("The sitemap query reads its own shop alone."));

/** The `sitemap` query: the pages that the files list, fetched afresh. */
export async function answerSitemapQuery(
  token: string | null | undefined,
  context: GraphQLContext,
  schema: GraphQLSchema,
): Promise<{ baseUrl: string; nodes: object[] }> {
  requireToken(token, context);
  const { shop } = context.config;
  const graphqlContext = async (): Promise<GraphQLContext> => context;
  const graphql = createGraphQLClients(schema)(graphqlContext);
  const request = { ...context, graphql, graphqlContext, forShop, responseHeaders: new Headers() };
  const nodes: object[] = [];
  for await (const pages of pagesFor(request, schema, routes)) {
    nodes.push(...pages.map((page) => nodeOf(page, shop)));
  }
  return { baseUrl: shop.url, nodes };
}
