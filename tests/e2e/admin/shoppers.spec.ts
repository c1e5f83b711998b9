import type { Page } from "@playwright/test";
import { expect, visit } from "../../support/e2e";
import { test } from "./admin-shop";
import { logIn } from "./staff";

/** Class names of the admin and of Puck, and a request that only the edit screen makes. */
const MARKS = [/\.admin-button\b/, /["`' ]admin-button\b/, /_Puck/, /devanture\.draft\./];

/** Gives the marks that are in the scripts and stylesheets loaded so far. */
function watchCode(page: Page) {
  const texts: Promise<string>[] = [];
  page.on("response", (response) => {
    if (/\.(js|css)$/.test(response.url())) texts.push(response.text());
  });
  return async () => {
    const code = (await Promise.all(texts)).join() + (await page.content());
    return MARKS.filter((mark) => mark.test(code));
  };
}

test("sends none of the admin's or the editor's code or styles to the shop's pages", async ({
  page,
  shop,
}) => {
  await logIn(page, shop);
  const marksFound = watchCode(page);
  for (const path of ["/en", "/en/about-us", "/en/table.html"]) {
    await visit(page, path);
    await page.waitForLoadState("networkidle");
    expect(await marksFound()).toEqual([]);
  }

  await visit(page, "/admin/pages");
  await page.getByRole("link", { name: "About us" }).click();
  await page.frameLocator("iframe").getByRole("heading").first().waitFor();
  await expect.poll(marksFound).toEqual(MARKS);
});
