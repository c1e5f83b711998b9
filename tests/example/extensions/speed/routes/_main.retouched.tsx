import { FrontCommerceApp } from "devanture/core";
import { redirect, useLoaderData } from "react-router";
import type {
  ClientLoaderFunctionArgs,
  LoaderFunctionArgs,
  MiddlewareFunction,
} from "react-router";

export function loader({ context }: LoaderFunctionArgs) {
  new FrontCommerceApp(context.frontCommerce).services.CacheControl.setCacheable({ sMaxAge: 600 });
  return { steps: ["server"] };
}

export const clientMiddleware: MiddlewareFunction[] = [
  ({ request }) => {
    if (request.url.includes("barred")) throw redirect("/terms");
  },
];

/** It changes the server's data in place. */
export async function clientLoader({ serverLoader }: ClientLoaderFunctionArgs) {
  const data = await serverLoader<typeof loader>();
  data.steps.push("browser");
  return data;
}

export default function Retouched() {
  return <h1>{useLoaderData<typeof loader>().steps.join(", ")}</h1>;
}
