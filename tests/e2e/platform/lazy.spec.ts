import { expect, test, visit } from "./example";

test("a lazy component shows its fallback, unless it was preloaded", async ({ page }) => {
  await visit(page, "/en/lazy");
  await page.getByRole("button", { name: "Show the chart" }).click();
  await expect(page.getByRole("heading", { name: "The chart" })).toBeVisible();
  await expect(page.locator("body[data-fallback-shown]")).toHaveCount(1);

  await visit(page, "/en/lazy");
  await page.getByRole("button", { name: "Preload", exact: true }).click();
  await page.getByRole("button", { name: "Show the chart (preloaded)" }).click();
  await expect(page.getByRole("heading", { name: "The chart" })).toBeVisible();
  await expect(page.locator("body[data-fallback-shown]")).toHaveCount(0);
});

test("useLazy shows that it is loading, then the component", async ({ page }) => {
  await visit(page, "/en/lazy");
  await page.route(/Legend/, async (route) => {
    await expect(page.getByText("Loading the legend")).toBeVisible();
    await route.continue();
  });
  await page.getByRole("button", { name: "Show the legend" }).click();
  await expect(page.getByRole("heading", { name: "The legend" })).toBeVisible();
});

test("code that has gone reloads the page once, and is an error after that", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 404/);
  await page.route(/Legend/, (route) => route.fulfill({ status: 404 }));
  await visit(page, "/en/lazy");
  const reloaded = page.waitForEvent("load");
  await page.getByRole("button", { name: "Show the legend" }).click();
  await reloaded;

  await page.locator("html[data-hydrated]").waitFor();
  await page.getByRole("button", { name: "Show the legend" }).click();
  await expect(page.getByText("The legend failed")).toBeVisible();
});
