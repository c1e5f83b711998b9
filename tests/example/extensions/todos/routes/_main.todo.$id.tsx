import { createSeoHandle } from "@front-commerce/remix/seo";
import { useParams } from "@remix-run/react";

export const handle = createSeoHandle({ sitemapFetcher: "todoComposition" });

export default function Todo() {
  return <h1>Todo {useParams().id}</h1>;
}
