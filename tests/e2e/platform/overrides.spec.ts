import { expect, test, visit } from "./example";

test("the project's file beats an extension's, which beats the theme's", async ({ page }) => {
  await visit(page, "/en/terms");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("The project's terms");
  await expect(page.getByRole("banner").getByTitle("The project's logo")).toHaveText("Acme's logo");
  const accent = await page
    .locator("html")
    .evaluate((html) => getComputedStyle(html).getPropertyValue("--color-accent"));
  expect(accent).toBe("#010203");
});

test("a route wraps the one that it replaces", async ({ page }) => {
  await visit(page, "/en/search?q=mug");
  await expect(page.getByText("Tip: search by colour")).toBeVisible();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("mug");
});

test("a feature's slots are filled, or emptied", async ({ page }) => {
  await visit(page, "/en/search?q=mug");
  await expect(page.locator("input[name=price_min]")).toHaveCount(0);
  await page.getByRole("main").getByRole("link", { name: /mug/i }).first().click();
  await expect(page.getByText(/^Ask about .*mug/i)).toBeVisible();
});

for (const [path, title, layouts, hasHeader] of [
  ["/user/orders/7", "One order", ["Account", "Orders"], true],
  ["/checkout", "Payment", ["Checkout"], false],
  ["/help/orders/late", "A late order", ["Help", "Help with orders"], true],
  ["/blog", "All posts", ["Blog"], false],
  ["/blog/linen", "Post linen", ["Blog"], false],
] as const) {
  test(`${path} is inside ${layouts.join(" and ")}, ${hasHeader ? "with" : "without"} the main layout`, async ({
    page,
  }) => {
    await visit(page, `/en${path}`);
    const nested = layouts.map((name) => `section[aria-label="${name}"]`).join(" > ");
    await expect(page.locator(`${nested} > h1`)).toHaveText(title);
    await expect(page.getByRole("banner")).toHaveCount(hasHeader ? 1 : 0);
  });
}

test("a JavaScript route with JSX runs a .gql file that imports its fragment", async ({ page }) => {
  await visit(page, "/en/faq");
  await expect(page.getByRole("definition")).toHaveText("We are Acme.");
});

test("the guide's extension has its field, its friendly URL and its override", async ({
  page,
  request,
}) => {
  const query = '{ article(slug: "caring-for-linen") { title } }';
  const response = await request.post("/en/graphql", { data: { query } });
  expect(await response.json()).toEqual({ data: { article: { title: "Caring for linen" } } });

  await visit(page, "/en/terms");
  await page.getByRole("link", { name: "Caring for linen" }).click();
  await expect(page).toHaveURL("/en/caring-for-linen");
  await expect(page.getByText("Wash it cool, and let it crease.")).toBeVisible();
});
