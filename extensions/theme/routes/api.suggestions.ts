import { FrontCommerceApp } from "devanture/core";
import type { LoaderFunctionArgs } from "react-router";
import { readSearchText } from "theme/modules/Search/searchText";
import sharePage from "theme/navigation/sharePage";
import { SuggestionsDocument } from "~/graphql/graphql";

export async function loader({ context, url }: LoaderFunctionArgs): Promise<Response> {
  const app = new FrontCommerceApp(context.frontCommerce);
  sharePage(app);
  const text = readSearchText(url.searchParams);
  return Response.json(await app.graphql.query(SuggestionsDocument, { text }));
}
