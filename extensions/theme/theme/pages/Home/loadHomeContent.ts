import type { FrontCommerceApp } from "devanture/core";
import { homeContent, type HomeContent } from "theme/pages/Home/homeContent";
import { HomePageDocument, HomeShelfDocument, type HomePageQuery } from "~/graphql/graphql";

const MAX_SHELVES = 6;

/** A shop with a single top category is better shown by what is under it. */
function shelvesOf(top: HomePageQuery["categories"]): { id: string }[] {
  const shelves = top.length === 1 ? top.flatMap(({ children }) => children) : top;
  return shelves.length < 2 ? [] : shelves.slice(0, MAX_SHELVES);
}

export default async function loadHomeContent(app: FrontCommerceApp): Promise<HomeContent> {
  const withNewest = app.user.permissions.isAllowedTo("commerce.sortByNewest");
  const { featured, newest, categories } = await app.graphql.query(HomePageDocument, {
    withNewest,
  });
  const shelves = await Promise.all(
    shelvesOf(categories).map(({ id }) => app.graphql.query(HomeShelfDocument, { id })),
  );
  return homeContent({
    first: featured.items,
    newest: newest?.items ?? [],
    shelves: shelves.flatMap(({ category }) => category ?? []),
  });
}
