import { readdirSync } from "node:fs";
import path from "node:path";
import type { APIRequestContext } from "@playwright/test";
import { expect } from "../../support/e2e";
import { checkout } from "../../support/shop";
import { test } from "./admin-shop";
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

const routes = readdirSync(path.join(checkout, "extensions/admin/routes"))
  .map((file) => file.replace(/\.tsx?$/, ""))
  .filter((name) => name.startsWith("admin."))
  .map((name) => {
    const parts = name
      .split(".")
      .filter((part) => !part.startsWith("_"))
      .map((part) => part.replace(/_$/, ""));
    const segments = parts.map((part) =>
      part.startsWith("$") ? "00000000-0000-4000-8000-000000000000" : part,
    );
    return {
      id: `routes/${name}`,
      url: `/${segments.join("/")}`,
      section: parts[1] === "$" ? "*" : (parts[1] ?? ""),
    };
  });

const guarded = routes.filter(({ section }) => !OPEN.includes(section));

/** Each way to reach a route's loader and action, with what came of it. */
async function walk(request: APIRequestContext, { id, url }, prefix = "") {
  const only = `_routes=${encodeURIComponent(id)}`;
  const attempts = ["", ".data", `.data?${only}`].flatMap((suffix) =>
    ["GET", "POST"].map((method) => ({ method, target: prefix + url + suffix })),
  );
  const outcomes = [];
  for (const { method, target } of attempts) {
    const form = method === "POST" ? { intent: "none" } : undefined;
    const response = await request.fetch(target, { method, form, maxRedirects: 0 });
    const status = response.status();
    const to = status === 202 ? await response.text() : response.headers().location;
    const outcome = to?.includes("/admin/login") ? "login" : String(status);
    outcomes.push({ attempt: `${method} ${target}`, outcome, headers: response.headers() });
  }
  return outcomes;
}

async function expectAll(request: APIRequestContext, some, allowed: RegExp, prefix = "") {
  const outcomes = (await Promise.all(some.map((route) => walk(request, route, prefix)))).flat();
  const wrong = outcomes.filter(({ outcome }) => !allowed.test(outcome));
  expect(wrong.map(({ attempt, outcome }) => `${attempt}: ${outcome}`)).toEqual([]);
  return outcomes;
}

test("finds the admin's routes", () => {
  expect(routes.map(({ url }) => url)).toEqual(
    expect.arrayContaining(["/admin", "/admin/team", "/admin/media/files"]),
  );
});

test("sends a stranger to the login from every route", async ({ request }) => {
  const outcomes = await expectAll(request, guarded, /^login$/);
  for (const { headers } of outcomes) {
    expect(headers["cache-control"]).toContain("no-store");
    expect(headers["x-robots-tag"]).toContain("noindex");
  }
});

test("sends a customer to the login from every route, and does not take their password", async ({
  request,
}) => {
  const email = "customer@shop.example";
  const query = `mutation ($input: RegisterInput!) { register(input: $input) { customer { email } } }`;
  const variables = { input: { email, password: PASSWORD, firstName: "A", lastName: "Customer" } };
  const registered = await request.post("/en/graphql", { data: { query, variables } });
  expect(await registered.json()).toEqual({ data: { register: { customer: { email } } } });

  expect(
    (await request.post("/admin/login", { form: { email, password: PASSWORD } })).status(),
  ).toBe(400);
  await expectAll(request, guarded, /^login$/);
});

test("refuses an editor every route outside their sections, and no other", async ({
  page,
  shop,
}) => {
  await logIn(page, shop, "editor");
  const forbidden = guarded.filter(({ section }) => !FOR_EDITORS.includes(section));
  const allowed = guarded.filter(
    (route) => !forbidden.includes(route) && route.section !== "logout",
  );
  const refusals = await expectAll(page.request, forbidden, /^40[35]$/);
  // A route answers 405 to a method that it lacks, so each must also have refused one.
  const refused = refusals
    .filter(({ outcome }) => outcome === "403")
    .map(({ attempt }) => attempt.split(" ")[1]);
  expect(refused).toEqual(expect.arrayContaining(forbidden.map(({ url }) => url)));
  await expectAll(page.request, allowed, /^(20[024]|302|40[045])$/);
});

test("answers nowhere inside a shop, even for an owner", async ({ page, shop }) => {
  await logIn(page, shop);
  await expectAll(page.request, routes, /^404$/, "/en");
});
