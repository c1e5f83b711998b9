import { FrontCommerceApp } from "devanture/core";
import { redirect, type LoaderFunctionArgs } from "react-router";
import type { Problem } from "theme/components/forms/refusal";
import requirePermission from "theme/navigation/requirePermission";
import type { ShopperErrorFragment } from "~/graphql/graphql";

/** The shop, for a page that needs the backend to have accounts. */
export function accountsApp({ context }: LoaderFunctionArgs): FrontCommerceApp {
  const app = new FrontCommerceApp(context.frontCommerce);
  requirePermission(app, "commerce.accounts");
  return app;
}

function loginPath(returnTo: string): string {
  return returnTo === "/user" ? "/login" : `/login?${new URLSearchParams({ returnTo })}`;
}

/** For a form that was sent after its login had ended. The login page says that it was not saved. */
export function logInAgain(returnTo: string): Response {
  return redirect(`/login?${new URLSearchParams({ returnTo, unsaved: "1" })}`);
}

/** Sends a guest to log in, and then back. Each page asks for itself: loaders run side by side. */
export function requireCustomer<Customer>(
  { context, url }: LoaderFunctionArgs,
  { customer }: { customer: Customer | null },
): Customer {
  if (customer) return customer;
  const { basePath } = new FrontCommerceApp(context.frontCommerce).config.shop;
  throw redirect(loginPath(url.pathname.slice(basePath.length) + url.search));
}

/** How an account's mutation ends: with a redirect, or with what the form must show. */
export function thenGoTo(
  path: string,
  { result }: { result: { errors: ShopperErrorFragment[] } },
): Response | Problem[] {
  if (result.errors.some(({ code }) => code === "LOGIN_REQUIRED")) {
    const [page = ""] = path.split("?");
    return logInAgain(page.startsWith("/user/") ? page : "/user");
  }
  return result.errors.length > 0 ? result.errors : redirect(path);
}
