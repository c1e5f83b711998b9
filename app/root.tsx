import type { ReactNode } from "react";
import {
  Links,
  Meta,
  Outlet,
  Scripts,
  ScrollRestoration,
  useRouteLoaderData,
  type LoaderFunctionArgs,
  type ShouldRevalidateFunction,
} from "react-router";
import Head from "theme/layouts/Head";
import RootError from "theme/pages/Error/RootError";
import "theme/main.css";
import { HandoffScript } from "./browser/handoff";
import { RouteAnnouncer } from "./browser/RouteAnnouncer";
import { PermissionsProvider } from "./permissions/react";
import { AssetHints } from "./preload/AssetHints";
import type { PublicConfig } from "./public-api/types";
import { PublicConfigContext } from "./settings/public-config";
import { useShop } from "./shops/shop-context";

interface RootData {
  permissions: Record<string, boolean>;
  publicConfig: PublicConfig;
}

export function loader({ context }: LoaderFunctionArgs): RootData {
  const { user, config } = context.frontCommerce;
  return { permissions: user.permissions.toPublic(), publicConfig: config.public };
}

/** A change of query alone costs no request, unless a page wants one. */
export const shouldRevalidate: ShouldRevalidateFunction = (change) => {
  const { currentUrl: from, nextUrl: to, actionStatus, defaultShouldRevalidate } = change;
  const queryOnly = from.pathname === to.pathname && from.search !== to.search;
  const submitted = actionStatus !== undefined || (change.formMethod ?? "GET") !== "GET";
  return queryOnly && !submitted ? false : defaultShouldRevalidate;
};

export function Layout({ children }: { children: ReactNode }): ReactNode {
  const data = useRouteLoaderData<RootData>("root");
  return (
    <PermissionsProvider permissions={data?.permissions}>
      <PublicConfigContext value={data?.publicConfig ?? {}}>
        <html lang={useShop().locale}>
          <head>
            <meta charSet="utf-8" />
            <meta name="viewport" content="width=device-width, initial-scale=1" />
            <Meta />
            <Links nonce="" />
            <Head />
          </head>
          <body>
            {children}
            <AssetHints />
            <RouteAnnouncer />
            <HandoffScript />
            <ScrollRestoration />
            <Scripts />
          </body>
        </html>
      </PublicConfigContext>
    </PermissionsProvider>
  );
}

export default function Root(): ReactNode {
  return <Outlet />;
}

export function ErrorBoundary(): ReactNode {
  return <RootError />;
}
