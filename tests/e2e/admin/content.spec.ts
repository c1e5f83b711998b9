import type { Page } from "@playwright/test";
import { openDatabase } from "../../../extensions/local-store/database/open";
import { expect, visit } from "../../support/e2e";
import { button, create, preview, publish, set, sitemapText, test } from "./admin-shop";
import { editorReady, pasteHtml } from "./editing";
import { logIn } from "./staff";

const saved = (page: Page) => expect(page.getByText("Draft saved")).toBeVisible();
const title = (page: Page) => page.locator(".admin-edit__bar h1");

async function open(page: Page, list: string, name: string) {
  await visit(page, list);
  await page.getByRole("link", { name, exact: true }).click();
  await expect(title(page)).toHaveText(name);
}

test.beforeEach(({ page, shop }) => logIn(page, shop, "editor"));

test("saves nothing when a page is merely opened", async ({ page, shop }) => {
  const writes: string[] = [];
  page.on(
    "request",
    (request) =>
      request.url().includes("/admin/content") &&
      request.method() === "POST" &&
      writes.push(request.url()),
  );
  await open(page, "/admin/pages", "Good things for every day");
  const id = page.url().split("/").at(-1);
  await editorReady(page);
  await button(page, "Revisions").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toContainText(["Imported"]);
  await button(page, "Close").click();
  await page.getByRole("link", { name: "Pages" }).click();
  await expect(page).toHaveURL("/admin/pages");

  const db = await openDatabase({ dataDir: shop.dataDir });
  const revisions = await db
    .selectFrom("contentRevisions")
    .select("number")
    .where("contentId", "=", id)
    .execute();
  await db.destroy();
  expect({ writes, revisions }).toEqual({ writes: [], revisions: [] });
});

test("leaves a 301 at a changed URL key, refuses a taken one by name, and deletes the page", async ({
  page,
  request,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 400/);
  await create(page, "page", "Care guide");
  await set(page, "Description for search engines", "How to <care>");
  await publish(page);
  expect(await (await request.get("/en/care-guide")).text()).toContain(
    'content="How to &lt;care&gt;"',
  );

  for (const [key, owner] of [
    ["about-us", 'the page "About us"'],
    ["search", "the shop's own address /search"],
    ["admin/help", "the shop's own address /admin/help"],
  ]) {
    await set(page, "URL key", key);
    await button(page, "Publish").click();
    await expect(page.getByRole("alert")).toHaveText(`The URL key "${key}" is taken by ${owner}.`);
  }
  await set(page, "URL key", "help/care");
  await publish(page);
  const moved = await request.get("/en/care-guide?from=mail", { maxRedirects: 0 });
  expect([moved.status(), moved.headers().location]).toEqual([301, "/en/help/care?from=mail"]);
  const sitemap = await sitemapText(page);
  expect(sitemap).toContain("/fr/help/care<");
  expect(sitemap).not.toMatch(/care-guide|admin|draft-preview/);

  page.on("dialog", (dialog) => dialog.accept());
  await button(page, "Settings").click();
  await button(page, "Release care-guide").click();
  await expect(button(page, "Release care-guide")).toBeHidden();
  expect((await request.get("/en/care-guide")).status()).toBe(404);
  await button(page, "Delete this page").click();
  await expect(page.getByText("“Care guide” was deleted.")).toBeVisible();
  expect((await request.get("/en/help/care")).status()).toBe(404);
});

test("previews a block's draft in its place in the theme, by a link that only the shop can make", async ({
  page,
  request,
}) => {
  await open(page, "/admin/blocks", "Information");
  await pasteHtml(page, "<p>Good to know</p>");
  const tab = await preview(page);
  await expect(tab.getByRole("contentinfo")).toContainText("Good to know");

  const shared = await request.get(tab.url());
  expect(await shared.text()).toContain("Good to know");
  expect(shared.headers()).toMatchObject({
    "cache-control": "private, no-store",
    "x-robots-tag": "noindex, nofollow",
  });
  expect(await (await request.get("/en")).text()).not.toContain("Good to know");
  const forged = await request.get(tab.url().replace(/\.(?=\d{13}\.)/, ".9"));
  expect(forged.status()).toBe(403);
  expect(await forged.text()).not.toContain("Good to know");

  await button(page, "Settings").click();
  await button(page, "Discard the draft").click();
  await expect(page.getByText("Unpublished changes")).toBeHidden();
});

test("keeps work that can't be saved, across a reload, and says so", async ({
  page,
  shop,
  context,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_INTERNET_DISCONNECTED|status of 500/);
  await create(page, "page", "Fragile");
  await button(page, "Settings").click();
  await context.setOffline(true);
  await page.getByRole("dialog").getByLabel("Title", { exact: true }).fill("Typed offline");
  await button(page, "Close").click();
  await expect(page.getByRole("alert")).toContainText(
    "can’t be reached. Your changes are not saved yet, but this browser keeps them.",
  );
  await context.setOffline(false);
  await saved(page);

  await page.route("**/admin/content/*", (route) => route.fulfill({ status: 500 }), { times: 1 });
  await set(page, "Title", "Typed in an outage");
  await expect(page.getByRole("alert")).toContainText("an error (500)");
  await context.clearCookies();
  await expect(async () => {
    await button(page, "Try again").click();
    await expect(page.getByRole("alert")).toContainText("You are logged out.", { timeout: 1000 });
  }).toPass();

  const address = page.url();
  page.once("dialog", (dialog) => dialog.accept());
  await page.reload();
  await logIn(page, shop, "editor");
  await visit(page, address);
  await expect(title(page)).toHaveText("Typed offline");
  await button(page, "Recover them").click();
  await expect(title(page)).toHaveText("Typed in an outage");
  await saved(page);
  await visit(page, address);
  await expect(title(page)).toHaveText("Typed in an outage");
  await expect(button(page, "Recover them")).toBeHidden();
});

test("keeps both versions when old changes are recovered after new ones, and previews either", async ({
  page,
}) => {
  await create(page, "page", "Twice");
  // A route would miss the save that the tab tries as it unloads.
  await page.evaluate(() => {
    window.fetch = async () => new Response(null, { status: 500 });
  });
  await set(page, "Title", "Old change");
  await expect(page.getByRole("alert")).toContainText("an error (500)");
  page.once("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(button(page, "Recover them")).toBeVisible();
  await set(page, "Title", "New change");
  await saved(page);

  await button(page, "Recover them").click();
  await expect(page.getByRole("alert")).toContainText("was saved again after the changes");
  await button(page, "Keep the recovered one").click();
  await saved(page);
  await expect(title(page)).toHaveText("Old change");
  await button(page, "Revisions").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText([
    /New change.*Restore/,
    /Old change.*Current/,
  ]);
  const popup = page.waitForEvent("popup");
  await button(page, "Preview revision 2").click();
  await expect(await popup).toHaveTitle("Preview: New change");
});

test("offers back what was typed while the draft was being discarded", async ({ page }) => {
  await create(page, "page", "Slow");
  await publish(page);
  await set(page, "Title", "Discarded");
  await saved(page);
  await button(page, "Settings").click();
  await page.route(
    "**/admin/content/*",
    async (route) => {
      const response = await route.fetch();
      await page.getByRole("dialog").getByLabel("Title", { exact: true }).fill("Typed meanwhile");
      await route.fulfill({ response });
    },
    { times: 1 },
  );
  await button(page, "Discard the draft").click();
  await expect(title(page)).toHaveText("Slow");
  await button(page, "Recover them").click();
  await expect(title(page)).toHaveText("Typed meanwhile");
});

test("asks before a block that is in use is disabled or deleted", async ({ page, request }) => {
  async function refuse(name: string) {
    const asked = page.waitForEvent("dialog").then(async (dialog) => {
      await dialog.dismiss();
      return dialog.message();
    });
    await button(page, name).click();
    return asked;
  }
  await open(page, "/admin/blocks", "Information");
  await button(page, "Settings").click();
  await page.getByLabel("Enabled").uncheck();
  await button(page, "Close").click();
  expect(await refuse("Publish")).toMatch(/used by:\n• the footer\n.*Disable it anyway/s);
  await button(page, "Settings").click();
  expect(await refuse("Delete this block")).toMatch(/the footer.*Delete this block/s);
  await button(page, "Discard the draft").click();
  await expect(page.getByText("Unpublished changes")).toBeHidden();
  const query = '{ cmsBlock(identifier: "footer_links_block") { title } }';
  expect(await (await request.post("/en/graphql", { data: { query } })).text()).toContain(
    "Information",
  );
});

test("tells the second of two people, and loses the work of neither", async ({
  page,
  shop,
  browser,
}) => {
  await create(page, "page", "Shared");
  const other = await (await browser.newContext({ baseURL: shop.url })).newPage();
  await logIn(other, shop, "owner");
  await visit(other, page.url());
  await expect(other.getByText("This is a draft by editor@shop.example")).toBeVisible();

  await set(page, "Title", "By the editor");
  await saved(page);
  await set(other, "Title", "By the owner");
  await expect(other.getByRole("alert")).toContainText("editor@shop.example changed this page");
  await button(other, "Keep mine").click();
  await saved(other);
  await other.context().close();

  await set(page, "Heading", "More by the editor");
  await expect(page.getByRole("alert")).toContainText("owner@shop.example changed this page");
  await button(page, "Load theirs").click();
  await expect(title(page)).toHaveText("By the owner");
  await button(page, "Revisions").click();
  await page
    .getByRole("button", { name: /^Restore/ })
    .first()
    .click();
  await expect(title(page)).toHaveText("By the editor");
  await button(page, "Settings").click();
  await expect(page.getByRole("dialog").getByLabel("Heading")).toHaveValue("More by the editor");
});

test("saves on the way out, and starts one shop's version of a page", async ({ page, request }) => {
  await create(page, "page", "Delivery");
  await publish(page);
  await button(page, "Settings").click();
  await button(page, "French (fr)").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await set(page, "Title", "Livraison");
  await page.getByRole("link", { name: "Pages" }).click();
  await page.getByRole("link", { name: "Livraison" }).click();
  await publish(page);
  expect(await (await request.get("/fr/delivery")).text()).toContain("<title>Livraison");
  expect(await (await request.get("/en/delivery")).text()).toContain("<title>Delivery");

  const notices = page.locator(".admin-edit__notices");
  await notices.getByRole("link", { name: "Delivery" }).click();
  await expect(notices).toContainText("has its own version of this page:French (fr)");
});

test("lists a draft on the home screen, and finds it whatever the accents", async ({ page }) => {
  await create(page, "block", "Soldes d’été");
  await visit(page, "/admin");
  await expect(page.getByRole("row", { name: "Soldes d’été" })).toContainText("Draft");
  await visit(page, "/admin/blocks?q=D'ETE+soldes");
  await expect(page.getByRole("rowheader")).toContainText(["Soldes d’été"]);
});

test("lets the merchant edit the HTML when the editor fails to load", async ({
  page,
  request,
  consoleErrors,
}) => {
  consoleErrors.allow(/./);
  await page.route("**/assets/Editor-*.js", (route) => route.abort());
  await create(page, "page", "Plain");
  await page.getByLabel("Content").fill("<p>Written by hand</p>");
  await publish(page);
  expect(await (await request.get("/en/plain")).text()).toContain("Written by hand");
});
