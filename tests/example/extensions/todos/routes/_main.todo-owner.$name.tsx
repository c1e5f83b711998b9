import { hostname } from "node:os";
import { createSeoHandle } from "@front-commerce/remix/seo";
import { serverOnly$ } from "vite-env-only";

const listOwners = serverOnly$(async () => [
  { loc: "/todo-owner/zoé & co", data: `known-to-the-server-alone ${hostname()}` },
]);

export const handle = createSeoHandle({ getSitemapEntries: listOwners });

export default function TodoOwner() {
  return <h1>One person's todos</h1>;
}
