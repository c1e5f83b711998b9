import { createSeoHandle } from "@front-commerce/remix/seo";
import type { LoaderFunctionArgs } from "@remix-run/node";
import { useLoaderData } from "@remix-run/react";

export const handle = createSeoHandle({ dynamicRoute: { type: "docs" } });

export const loader = ({ params }: LoaderFunctionArgs) => ({ chapter: params["*"] });

export default function Docs() {
  return <h1>{`Chapter ${useLoaderData<typeof loader>().chapter}`}</h1>;
}
