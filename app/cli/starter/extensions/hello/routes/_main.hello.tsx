import { FrontCommerceApp } from "devanture/core";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs, type MetaFunction } from "react-router";
import EmptyState from "theme/components/molecules/EmptyState";

export function loader({ context }: LoaderFunctionArgs): { currency: string } {
  const app = new FrontCommerceApp(context.frontCommerce);
  return { currency: app.config.shop.currency };
}

export const meta: MetaFunction = () => [{ title: "Hello" }];

export default function Hello(): ReactNode {
  const { currency } = useLoaderData<typeof loader>();
  return (
    <EmptyState
      icon="shop"
      heading="h1"
      title="Hello from your extension"
      text={`This shop sells in ${currency}. The page is extensions/hello/routes/_main.hello.tsx.`}
    />
  );
}
