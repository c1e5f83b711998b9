import type { APIRequestContext } from "@playwright/test";
import { expect, visit } from "../../support/e2e";
import { test as base } from "./admin-shop";
import { logIn, PASSWORD } from "./staff";

const OPEN = ["login", "setup"];
/** Any other section, a new one included, must refuse an editor. */
const FOR_EDITORS = [
  "",
  "*",
  "account",
  "logout",
  "pages",
  "blocks",
  "content",
  "editor",
  "media",
  "products",
];

const SOME_ID = "00000000-0000-4000-8000-000000000000";

/** Every loader and action under /admin in the shop's own table of routes, whoever added it. */
function routesIn(table) {
  const pathOf = (route) => (route ? `${pathOf(table[route.parentId])}/${route.path ?? ""}` : "");
  return Object.values(table).flatMap((route) => {
    const [first, ...parts] = pathOf(route).split("/").filter(Boolean);
    if (first !== "admin") return [];
    const url = ["/admin", ...parts.map((part) => (/^[:*]/.test(part) ? SOME_ID : part))].join("/");
    const methods = [route.hasLoader && "GET", route.hasAction && "POST"].filter(Boolean);
    return { id: route.id, index: route.index, url, methods, section: parts[0] ?? "" };
  });
}

const test = base.extend<{ routes: ReturnType<typeof routesIn> }>({
  async routes({ page }, provide) {
    await visit(page, "/admin/login");
    const routes = routesIn(await page.evaluate(() => window.__reactRouterManifest.routes));
    expect(routes.map(({ url }) => url)).toEqual(
      expect.arrayContaining(["/admin", "/admin/media/files", `/admin/orders/${SOME_ID}`]),
    );
    await provide(routes);
  },
});

const guarded = (routes) => routes.filter(({ section }) => !OPEN.includes(section));

/** Each way to reach a route's loader and action, with what came of it. */
async function walk(request: APIRequestContext, { id, index, url, methods }, prefix = "") {
  const outcomes = [];
  for (const method of methods) {
    const query = index && method === "POST" ? "?index" : "?";
    for (const suffix of [
      query,
      `.data${query}`,
      `.data${query}&_routes=${encodeURIComponent(id)}`,
    ]) {
      const target = prefix + url + suffix;
      const form = method === "POST" ? { intent: "none" } : undefined;
      const response = await request.fetch(target, { method, form, maxRedirects: 0 });
      const status = response.status();
      const to = status === 202 ? await response.text() : response.headers().location;
      const outcome = to?.includes("/admin/login") ? "login" : String(status);
      outcomes.push({ attempt: `${method} ${target}`, outcome, headers: response.headers() });
    }
  }
  return outcomes;
}

async function expectAll(request: APIRequestContext, some, allowed: RegExp, prefix = "") {
  const outcomes = (await Promise.all(some.map((route) => walk(request, route, prefix)))).flat();
  const wrong = outcomes.filter(({ outcome }) => !allowed.test(outcome));
  expect(wrong.map(({ attempt, outcome }) => `${attempt}: ${outcome}`)).toEqual([]);
  return outcomes;
}

async function expectNoDrawing(request: APIRequestContext) {
  const query = '{ editorDrawing(html: "<p>Hi</p>") { __typename } }';
  const response = await request.post("/en/graphql", { data: { query } });
  expect(await response.json()).toEqual({ data: { editorDrawing: null } });
}

test("sends a stranger to the login from every route", async ({ request, routes }) => {
  const outcomes = await expectAll(request, guarded(routes), /^login$/);
  for (const { headers } of outcomes) {
    expect(headers["cache-control"]).toContain("no-store");
    expect(headers["x-robots-tag"]).toContain("noindex");
  }
  await expectNoDrawing(request);
});

test("sends a customer to the login from every route, and does not take their password", async ({
  request,
  routes,
}) => {
  const email = "customer@shop.example";
  const query = `mutation ($input: RegisterInput!) { register(input: $input) { customer { email } } }`;
  const variables = { input: { email, password: PASSWORD, firstName: "A", lastName: "Customer" } };
  const registered = await request.post("/en/graphql", { data: { query, variables } });
  expect(await registered.json()).toEqual({ data: { register: { customer: { email } } } });

  expect(
    (await request.post("/admin/login", { form: { email, password: PASSWORD } })).status(),
  ).toBe(400);
  await expectAll(request, guarded(routes), /^login$/);
  await expectNoDrawing(request);
});

test("refuses an editor every route outside their sections, and no other", async ({
  page,
  shop,
  routes,
}) => {
  await logIn(page, shop, "editor");
  const forbidden = guarded(routes).filter(({ section }) => !FOR_EDITORS.includes(section));
  const allowed = guarded(routes).filter(
    (route) => !forbidden.includes(route) && route.section !== "logout",
  );
  expect(forbidden.map(({ section }) => section)).toEqual(
    expect.arrayContaining(["orders", "customers"]),
  );
  await expectAll(page.request, forbidden, /^403$/);
  await expectAll(page.request, allowed, /^(20[024]|302|40[04])$/);
});

test("answers nowhere inside a shop, even for an owner", async ({ page, shop, routes }) => {
  await logIn(page, shop);
  await expectAll(page.request, routes, /^404$/, "/en");
});

test("a shopper's page is not sent the back office's routes", async ({ page }) => {
  await visit(page, "/en");
  const table = await page.evaluate(() => window.__reactRouterManifest.routes);
  expect(table).toHaveProperty(["routes/_main.cart"]);
  expect(routesIn(table)).toEqual([]);
});

test("a link in a shop to the back office's path is answered by the server", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/404/);
  await visit(page, "/en");
  const answered = page.waitForResponse((response) => response.request().isNavigationRequest());
  await page.evaluate(() => void window.__reactRouterDataRouter.navigate("/admin"));
  expect((await answered).status()).toBe(404);
});
