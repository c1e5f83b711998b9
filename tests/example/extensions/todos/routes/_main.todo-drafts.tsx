import { createSeoHandle } from "@front-commerce/remix/seo";

export const handle = createSeoHandle({ getSitemapEntries: () => null });

export default function TodoDrafts() {
  return <h1>Drafts</h1>;
}
