import { expect, visit } from "../../support/e2e";
import { test } from "./example";

const pages = { whole: "/en/counted/policy", streamed: "/en/counted/policy?late=300" };

for (const [kind, path] of Object.entries(pages)) {
  test(`a ${kind} page runs its own scripts and no other, fresh or from the cache`, async ({
    page,
    consoleErrors,
  }) => {
    // Crawlers get no streamed page, and a headless browser counts as one.
    await page.setExtraHTTPHeaders({
      "User-Agent": "Mozilla/5.0 (X11; Linux) Gecko/20100101 Firefox/140.0",
    });
    consoleErrors.allow(/Content Security Policy/);
    await page.addInitScript(() => {
      window.refused = 0;
      document.addEventListener("securitypolicyviolation", () => window.refused++);
    });

    for (const state of ["miss", "hit"]) {
      const response = await visit(page, path);
      expect(response.headers()["x-cache"]).toBe(state);
      expect(response.headers()["content-security-policy"].includes("nonce")).toBe(
        state === "miss",
      );
      expect((await response.text()).includes("<!--$?-->")).toBe(kind === "streamed");
      await expect(page.getByText("Came late")).toBeVisible();
      expect(await page.evaluate(() => window.refused)).toBe(0);

      await page.evaluate(() => {
        const script = Object.assign(document.createElement("script"), { text: "window.ran = 1" });
        document.body.append(script);
      });
      await expect.poll(() => page.evaluate(() => window.refused)).toBe(1);
      expect(await page.evaluate(() => window.ran)).toBeUndefined();
    }
  });
}

test("a loader's failure shows the theme's error page, inside the layout", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/500/);
  const response = await visit(page, "/en/broken/loader");
  expect(response.status()).toBe(500);
  await expect(page.getByRole("main").getByRole("heading", { level: 1 })).toContainText(/wrong/i);
  await expect(page.getByRole("banner")).toBeVisible();
});
