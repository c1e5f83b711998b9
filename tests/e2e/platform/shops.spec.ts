import { get } from "node:http";
import { expect, test, visit } from "./example";

/** Sends the path as it is, where a browser or `fetch` would tidy it. */
function ask(origin: string, path: string, headers: Record<string, string> = {}) {
  return new Promise<{ status?: number; location?: string; vary?: string }>((resolve, reject) => {
    get({ host: "127.0.0.1", port: new URL(origin).port, path, headers }, (response) => {
      const { location, vary } = response.resume().headers;
      resolve({ status: response.statusCode, location, vary });
    }).on("error", reject);
  });
}

test("each shop has its own language, by base path or by host", async ({ page, shop }) => {
  const byHost = shop.url.replace("localhost", "ca.localhost");
  for (const [url, lang, greeting] of [
    ["/en/acme", "en-US", "Hello, Ada!"],
    ["/fr/acme", "fr-FR", "Bonjour, Ada !"],
    [`${byHost}/acme`, "fr-CA", "Allô, Ada!"],
  ]) {
    await visit(page, url);
    await expect(page.locator("html")).toHaveAttribute("lang", lang);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(greeting);
    await expect(page.getByText("14 days to return")).toBeVisible();
  }
  await page.getByRole("link", { name: "/first-note.html" }).click();
  await expect(page.getByText('Params {"id":"1"} at /first-note.html')).toBeVisible();
});

test("a URL outside every shop goes to the first one, with its path and query", async ({
  shop,
}) => {
  expect(await ask(shop.url, "/search?q=mug")).toEqual({
    status: 302,
    location: "/en/search?q=mug",
    vary: "Accept-Language",
  });
  expect((await ask(shop.url, "/english")).location).toBe("/en/english");
});

test("the browser's language chooses the shop", async ({ shop }) => {
  const { location } = await ask(shop.url, "/", { "Accept-Language": "de,fr;q=0.8,en;q=0.5" });
  expect(location).toBe("/fr");
});

test("an earlier hook's answer wins: a shop, a URL, or no redirect", async ({ shop, page }) => {
  const english = { "Accept-Language": "en" };
  expect((await ask(shop.url, "/faq?shop=fr", english)).location).toBe("/fr/faq?shop=fr");
  expect((await ask(shop.url, "/partner", english)).location).toBe("https://partner.example/");
  await visit(page, "/welcome");
  await expect(page).toHaveURL("/welcome");
  await expect(page.getByRole("heading")).toHaveText("Choose your country");
  expect((await ask(shop.url, "/welcome-back")).status).toBe(404);
});

test("an unknown shop id is an error that names the extension and the shops", async ({ shop }) => {
  expect((await ask(shop.url, "/?shop=de")).status).toBe(500);
  await expect.poll(shop.log).toMatch(/landing.*no such shop. Use one of .*en.*fr.*ca/);
});

test("no path turns the redirect into one to another site", async ({ shop }) => {
  const paths = [
    "//other.example",
    "/\\other.example",
    "/..//other.example",
    "/%2e%2e//other.example",
    "/@other.example",
    "/%0d%0aLocation:%20//other.example",
  ];
  for (const path of paths) {
    for (const [id, host] of [
      ["fr", "localhost"],
      ["ca", "ca.localhost"],
    ]) {
      const { status, location } = await ask(shop.url, `${path}?shop=${id}`);
      expect([path, status, new URL(location!, shop.url).hostname]).toEqual([path, 302, host]);
    }
  }
});
