import type { APIRequestContext, Page } from "@playwright/test";
import { expect, visit } from "../../support/e2e";
import { launch } from "../../support/processes";
import { bin, checkout } from "../../support/shop";
import { button, test } from "./admin-shop";
import { hire, logIn, PASSWORD } from "./staff";

let visitors = 0;

function attempt(
  request: APIRequestContext,
  email: string,
  password = PASSWORD,
  from = `192.0.2.${++visitors}`,
) {
  const headers = { "x-forwarded-for": from };
  return request.post("/admin/login", { form: { email, password }, headers, maxRedirects: 0 });
}

async function isLoggedIn(request: APIRequestContext, headers = {}) {
  return (await request.get("/admin/account", { headers, maxRedirects: 0 })).status() === 200;
}

async function cookieOf(page: Page) {
  const cookies = await page.context().cookies();
  return { cookie: cookies.map(({ name, value }) => `${name}=${value}`).join("; ") };
}

test.beforeEach(({ page, shop }) => logIn(page, shop));

test("returns to the screen that was asked for, on a new session that logging out ends", async ({
  page,
  shop,
  request,
}) => {
  await hire(shop, "ann@shop.example", "editor");
  await page.context().clearCookies();
  await attempt(page.request, "owner@shop.example");
  const former = await cookieOf(page);
  await attempt(page.request, "ann@shop.example");
  const latter = await cookieOf(page);
  expect([await isLoggedIn(request, former), await isLoggedIn(request, latter)]).toEqual([
    false,
    true,
  ]);

  await visit(page, "/admin/blocks");
  await expect(page.getByRole("navigation", { name: "Admin" }).getByRole("link")).toHaveText([
    "Today",
    "Pages",
    "Blocks",
    "Media",
    "Products",
  ]);
  expect(await page.content()).not.toContain("admin.content");
  await button(page, "Log out").click();
  await expect(page).toHaveURL("/admin/login");
  expect(await isLoggedIn(request, latter)).toBe(false);

  await visit(page, "/admin/media?q=mug");
  await page.getByLabel("E-mail address").fill("ANN@shop.example");
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Log in").click();
  await expect(page).toHaveURL("/admin/media?q=mug");
});

test("answers a wrong password as it does an unknown address, and stops after ten", async ({
  request,
}) => {
  const [wrong, unknown] = [
    await attempt(request, "owner@shop.example", "wrong"),
    await attempt(request, "nobody@shop.example"),
  ];
  expect([wrong.status(), unknown.status()]).toEqual([400, 400]);
  const textOf = async (response) => (await response.text()).replace(/nonce="\w+"/g, "");
  expect(await textOf(wrong)).toBe(await textOf(unknown));

  const guess = (password) => attempt(request, "editor@shop.example", password, "198.51.100.1");
  await Promise.all(Array.from({ length: 10 }, () => guess("wrong")));
  const stopped = await guess(PASSWORD);
  expect(stopped.status()).toBe(429);
  expect(await stopped.text()).toContain("Too many");
  expect((await attempt(request, "editor@shop.example")).status()).toBe(302);
});

test("lets an owner add and remove a member, but not the only owner", async ({ page, request }) => {
  page.on("dialog", (dialog) => dialog.accept());
  await visit(page, "/admin/team");
  await page.getByLabel("E-mail address").fill("bob@shop.example");
  await page.getByLabel("First password").fill(PASSWORD);
  await button(page, "Add to the team").click();
  await expect(page.getByText("bob@shop.example can now log in.")).toBeVisible();
  await attempt(request, "bob@shop.example");
  expect(await isLoggedIn(request)).toBe(true);

  await page.getByRole("row", { name: "bob@" }).getByRole("button", { name: "Remove" }).click();
  await expect(page.getByText("bob@shop.example was removed.")).toBeVisible();
  expect(await isLoggedIn(request)).toBe(false);
  await expect(page.getByRole("row", { name: "owner@" }).getByRole("button")).toHaveCount(0);
});

test("adds a member and resets a password from the shell, which ends their logins", async ({
  shop,
  request,
}) => {
  async function admin(input: string, ...args: string[]) {
    const env = { FRONT_COMMERCE_DATA_DIR: shop.dataDir, DATABASE_URL: "" };
    const running = launch(process.execPath, [bin, "admin", ...args], { cwd: checkout, env });
    running.child.stdin.end(input);
    return { code: await running.exited, output: running.output() };
  }
  const email = "cleo@shop.example";
  expect(await admin(`${PASSWORD}\r\n`, "create", email, "--role", "editor")).toMatchObject({
    code: 0,
  });
  await attempt(request, email);
  expect(await isLoggedIn(request)).toBe(true);

  expect(await admin("another long password", "reset-password", email)).toMatchObject({ code: 0 });
  expect(await isLoggedIn(request)).toBe(false);
  expect((await attempt(request, email, "another long password")).status()).toBe(302);
});

test("changes a member's own password, and keeps only that login", async ({
  page,
  shop,
  request,
}) => {
  await hire(shop, "dan@shop.example", "editor");
  await page.context().clearCookies();
  for (const client of [page.request, request]) await attempt(client, "dan@shop.example");
  const change = (current) =>
    page.request.post("/admin/account", { form: { current, password: "another long password" } });
  expect((await change("wrong")).status()).toBe(400);
  expect(await (await change(PASSWORD)).text()).toContain("Your password is changed");
  expect([await isLoggedIn(page.request), await isLoggedIn(request)]).toEqual([true, false]);
});

test("serves an owner the shop's cached pages", async ({ page, request }) => {
  await request.get("/fr/about-us");
  await expect
    .poll(async () => (await page.request.get("/fr/about-us")).headers()["x-cache"])
    .toBe("hit");
});
