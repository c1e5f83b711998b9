import { FrontCommerceApp } from "@front-commerce/remix";
import type { LoaderFunctionArgs } from "@remix-run/node";

export const handle = { getSitemapEntries: () => null };

function guard({ context }: LoaderFunctionArgs) {
  const app = new FrontCommerceApp(context.frontCommerce);
  if (!app.user.permissions.isAllowedTo("acme.vault.open")) throw new Response("", { status: 404 });
  return null;
}

export const loader = guard;
export const action = guard;

export default function Vault() {
  return <h1>The vault</h1>;
}
