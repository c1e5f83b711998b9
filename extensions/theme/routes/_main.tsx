import { FrontCommerceApp } from "devanture/core";
import type { ReactNode } from "react";
import { Outlet, useLoaderData } from "react-router";
import type { LoaderFunctionArgs, MetaFunction } from "react-router";
import MainLayout from "theme/layouts/MainLayout";
import RouteError from "theme/pages/Error/RouteError";
import website from "~/config/website";
import { MainLayoutDocument, type MainLayoutQuery } from "~/graphql/graphql";

export { unlessOnlySearchChanged as shouldRevalidate } from "theme/navigation/revalidation";

export async function loader({ context }: LoaderFunctionArgs): Promise<MainLayoutQuery> {
  const app = new FrontCommerceApp(context.frontCommerce);
  return app.graphql.query(MainLayoutDocument);
}

export const meta: MetaFunction = ({ error }) => (error ? [] : [{ title: website.name }]);

export default function Main(): ReactNode {
  const { categories, footerBlock } = useLoaderData<typeof loader>();
  return (
    <MainLayout categories={categories} footerBlock={footerBlock}>
      <Outlet />
    </MainLayout>
  );
}

/** For a page that has no boundary of its own, and for a failure of the menu itself. */
export function ErrorBoundary({ loaderData }: { loaderData?: MainLayoutQuery }): ReactNode {
  return (
    <MainLayout
      categories={loaderData?.categories ?? []}
      footerBlock={loaderData?.footerBlock ?? null}
    >
      <RouteError />
    </MainLayout>
  );
}
