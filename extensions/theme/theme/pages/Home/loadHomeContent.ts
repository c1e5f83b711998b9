import type { FrontCommerceApp } from "devanture/core";
import { homeContent, type HomeContent } from "theme/pages/Home/homeContent";
import { HomeCategoriesDocument, HomePageDocument, HomeShelfDocument } from "~/graphql/graphql";
import type { HomeCategoriesQuery, HomeShelfFragment } from "~/graphql/graphql";

const MAX_SHELVES = 6;

/** A shop with a single top category is better shown by what is under it. */
function shelvesOf(top: HomeCategoriesQuery["categories"]): { id: string }[] {
  const shelves = top.length === 1 ? top.flatMap(({ children }) => children) : top;
  return shelves.length < 2 ? [] : shelves.slice(0, MAX_SHELVES);
}

async function loadShelves({ graphql }: FrontCommerceApp): Promise<HomeShelfFragment[]> {
  const { categories } = await graphql.query(HomeCategoriesDocument);
  const shelves = await Promise.all(
    shelvesOf(categories).map(({ id }) => graphql.query(HomeShelfDocument, { id })),
  );
  return shelves.flatMap(({ category }) => category ?? []);
}

export default async function loadHomeContent(app: FrontCommerceApp): Promise<HomeContent> {
  const withNewest = app.user.permissions.isAllowedTo("commerce.sortByNewest");
  const [{ featured, newest }, shelves] = await Promise.all([
    app.graphql.query(HomePageDocument, { withNewest }),
    loadShelves(app),
  ]);
  return homeContent({ first: featured.items, newest: newest?.items ?? [], shelves });
}
