import { RouterContextProvider, createRequestHandler } from "react-router";
import { expect, test } from "vitest";
import { wrapRoutes } from "./wrap-routes";

async function seenBy(path: string, init?: RequestInit) {
  const seen: string[] = [];
  const note = async ({ request }) => void seen.push(`${request.url} ${await request.text()}`);
  const module = { default: () => null, loader: note, action: note };
  const handle = createRequestHandler({
    routes: wrapRoutes({ page: { id: "page", path: "page", module } }),
    basename: "/fr",
    entry: { module: { default: () => new Response() } },
    assets: { routes: {} },
    ssr: true,
    routeDiscovery: { mode: "initial" },
    future: { v8_middleware: true, v8_passThroughRequests: true },
  });
  const context = Object.assign(new RouterContextProvider(), { frontCommerce: {} });
  await handle(new Request(`http://shop.test${path}`, init), context);
  return seen;
}

test.each(["/fr/page?a=1", "/fr/page.data?a=1", "/fr/page.data?a=1&_routes=page&index"])(
  "a loader that is asked for %s gets the page's own URL",
  async (path) => {
    expect(await seenBy(path)).toEqual(["http://shop.test/fr/page?a=1 "]);
  },
);

test("an action gets the page's own URL, and the body", async () => {
  const seen = await seenBy("/fr/page.data", { method: "POST", body: "sent" });
  expect(seen).toEqual(["http://shop.test/fr/page sent"]);
});
