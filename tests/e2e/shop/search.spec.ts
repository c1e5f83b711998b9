import { expect, test, visit } from "../../support/e2e";
import { cardNames, link, title } from "./shopper";

test("suggests products while the shopper types, and opens the one clicked", async ({ page }) => {
  await visit(page, "/en/gifts.html");
  await page.getByRole("combobox").fill("mushr");
  await page.getByRole("option", { name: "Mushroom Lamp $145.00" }).click();
  await expect(title(page)).toHaveText("Mushroom Lamp");
  await expect(page.getByRole("listbox")).toBeHidden();
  await expect(page.getByRole("combobox")).toHaveValue("");
});

test("aborts a request for suggestions that later typing has superseded", async ({ page }) => {
  await visit(page, "/en/gifts.html");
  const isFirst = (url: URL | string) => String(url).endsWith("/api/suggestions?q=ca");
  // Never answered, like a request on a slow network.
  await page.route(isFirst, () => {});
  const sent = page.waitForRequest((request) => isFirst(request.url()));
  await page.getByRole("combobox").fill("ca");
  await sent;

  const failed = page.waitForEvent("requestfailed", (request) => isFirst(request.url()));
  await page.getByRole("combobox").pressSequentially("ctus");
  expect((await failed).failure()?.errorText).toBe("net::ERR_ABORTED");
  await expect(page.getByRole("option")).toHaveText([/Windowsill Cactus/, "See all results"]);
});

test("still searches when suggestions fail", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/status of 503/);
  await visit(page, "/en/gifts.html");
  await page.route("**/api/suggestions*", (route) => route.fulfill({ status: 503 }));
  const refused = page.waitForResponse("**/api/suggestions*");
  await page.getByRole("combobox").fill("cactus");
  await refused;
  await page.getByRole("combobox").press("Enter");
  await expect(cardNames(page)).toHaveText(["Windowsill Cactus"]);
});

test("finds French names whatever the case and the accents", async ({ page }) => {
  await visit(page, "/fr/cadeaux.html");
  await page.getByRole("combobox").fill("THEIERE");
  await page.getByRole("combobox").press("Enter");
  await expect(page).toHaveURL("/fr/search?q=THEIERE");
  await expect(cardNames(page).first()).toHaveText("Théière ronde");
});

test("repeats a search with no result as text, and offers the whole shop", async ({ page }) => {
  const text = `<b>zzz</b> "&amp;`;
  await visit(page, `/en/search?q=${encodeURIComponent(text)}`);
  await expect(title(page)).toHaveText(`Results for “${text}”`);
  await expect(page.getByText("No products found")).toBeVisible();
  await link(page, "Browse the shop").click();
  await expect(cardNames(page)).toHaveCount(24);
});
