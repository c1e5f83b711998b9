import type { APIRequestContext } from "@playwright/test";
import sharp from "sharp";
import { expect, visit } from "../../support/e2e";
import { editorialContent, heading } from "./prismic-content";
import { ACCESS_TOKEN } from "./prismic-server";
import { PRISMIC_SECRET, services, test } from "./services";

const notify = (request: APIRequestContext, body: object = {}) =>
  request.post("/prismic/webhook", {
    data: { type: "api-update", secret: PRISMIC_SECRET, masterRef: services.prismic.ref, ...body },
    maxRedirects: 0,
  });

const ask = async (request: APIRequestContext, query: string) =>
  (await request.post("/en/graphql", { data: { query } })).json();

test.afterEach(async ({ request }) => {
  services.prismic.intercept = undefined;
  services.prismic.publish(editorialContent(services.prismic.url));
  await notify(request);
});

test("a homepage shows its title and images, and links to an article's friendly URL", async ({
  page,
}) => {
  await visit(page, "/en/welcome");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Linen & more");
  await expect(page.getByAltText("Its blue half")).toHaveJSProperty("naturalWidth", 50);

  await page.getByRole("link", { name: "How to care for it" }).click();
  await expect(page).toHaveURL("/en/journal/linen-care");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Caring for linen");
  await expect(page.locator("article strong")).toHaveText("cold");
  await expect(page.locator("article")).toContainText(
    '<script>alert(1)</script> {{config path="web/url"}}',
  );
  const photo = page.getByAltText("A red and blue flag");
  await expect(photo).toHaveAttribute("srcset", /^\/media\/prismic\/\S*format=content\S* 320w/);
  await expect(photo).not.toHaveJSProperty("naturalWidth", 0);
  expect(await photo.boundingBox()).toMatchObject({ width: 800, height: 400 });
});

test("a title and an image are strings in the graph, and hold their details", async ({
  request,
}) => {
  const { data } = await ask(request, "{ homepage { title titleHtml image imageAlt year } }");
  expect(data.homepage).toEqual({
    title: "Linen & more",
    titleHtml: "<h1>Linen &amp; more</h1>",
    image: expect.stringMatching(/^\/media\/prismic\/[^?]+\/Zx1_flag\.png$/),
    imageAlt: "A red and blue flag",
    year: 2024,
  });
});

test("a view keeps its crop, and the proxy fetches no URL that it did not sign", async ({
  request,
}) => {
  const { thumbnail } = (await ask(request, "{ homepage { thumbnail } }")).data.homepage;
  const image = sharp(await (await request.get(thumbnail)).body());
  expect((await image.metadata()).width).toBe(100);
  expect((await image.stats()).dominant).toMatchObject({ r: 8, b: 248 });

  const other = Buffer.from(`${services.prismic.url}/acme/other.png`).toString("base64url");
  const forged = thumbnail.replace(/(?<=prismic\/)[^.]+/, other);
  expect((await request.get(forged)).status()).toBe(404);
  expect(services.prismic.requests.map((url) => url.pathname)).not.toContain("/acme/other.png");
});

test("questions are paged and searched, and their local links stay in the shop", async ({
  page,
}) => {
  const questions = page.locator("article h2");
  await visit(page, "/en/questions");
  await expect(questions).toHaveCount(10);
  const hrefs = await page
    .locator("article a")
    .evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  expect(hrefs).toEqual([
    "/en/journal/note-1",
    "/en/search?q=mug",
    "https://carrier.example/track",
  ]);

  await visit(page, "/en/questions?page=2");
  await expect(questions).toHaveText(["Question 8", "Question 9"]);
  await visit(page, `/en/questions?search=${encodeURIComponent('"ship" abroad\\')}`);
  await expect(questions).toHaveText(["Do you ship abroad?"]);
});

test("each shop has its own language's documents", async ({ request }) => {
  expect(await (await request.get("/fr/welcome")).text()).toContain("Tissé en Normandie.");
  expect(await (await request.get("/fr/journal/entretien")).text()).toContain("Lavez à froid.");
  expect((await request.get("/en/journal/entretien")).status()).toBe(404);
});

test("a former UID redirects, and a missing document is a 404", async ({ request }) => {
  const moved = await request.get("/en/journal/washing", { maxRedirects: 0 });
  expect([moved.status(), moved.headers().location]).toEqual([301, "/en/journal/linen-care"]);
  for (const path of [
    "journal/none",
    "article/none",
    "journal/a%5C",
    `journal/${"a".repeat(3000)}`,
  ]) {
    expect((await request.get(`/en/${path}`)).status()).toBe(404);
  }
});

test("the sitemap lists every article, past the first hundred", async ({ request, shop }) => {
  const english = await (await request.get("/sitemap-en-1.xml")).text();
  expect(english.match(/<loc>[^<]*\/en\/journal\//g)).toHaveLength(121);
  expect(english).not.toContain("webhook");
  const french = await (await request.get("/sitemap-fr-1.xml")).text();
  expect(french).toContain(`<loc>${shop.url}/fr/journal/entretien</loc><lastmod>2024-`);
});

test("only a publication's webhook, with the secret, renews results and pages", async ({
  request,
}) => {
  const { prismic } = services;
  const welcome = async () => (await request.get("/en/welcome")).text();
  await welcome();
  await request.get("/en/mug-1.html");
  const [homepage, ...rest] = editorialContent(prismic.url);
  prismic.publish([{ ...homepage, data: { ...homepage!.data, title: heading("Wool") } }, ...rest]);
  const asked = prismic.requests.length;

  for (const [body, status] of [
    [{ secret: "wrong" }, 401],
    [{ secret: null }, 401],
    [{ type: "test-trigger", masterRef: undefined }, 200],
    [{ masterRef: undefined, releases: { addition: [] } }, 200],
  ] as const) {
    expect((await notify(request, body)).status()).toBe(status);
  }
  expect((await request.post("/prismic/webhook", { data: Buffer.from("{") })).status()).toBe(400);
  expect(await welcome()).toContain("<h1>Linen &amp; more</h1>");
  expect((await ask(request, "{ homepage { title } }")).data.homepage.title).toBe("Linen & more");
  expect(prismic.requests).toHaveLength(asked);

  expect((await notify(request)).status()).toBe(200);
  expect(await welcome()).toContain("<h1>Wool</h1>");
  expect((await request.get("/en/mug-1.html")).headers()["x-cache"]).toMatch(/hit|stale/);
});

test("in an outage, what is cached serves, the rest is a 503, and the token stays secret", async ({
  request,
  shop,
}) => {
  await request.get("/en/welcome");
  services.prismic.intercept = (url) => new Response(`No backend for ${url}`, { status: 502 });

  const paths = ["/en/welcome", "/en", "/en/questions", "/en/journal/note-3"];
  const responses = await Promise.all(paths.map((path) => request.get(path)));
  expect(responses.map((response) => response.status())).toEqual([200, 200, 503, 503]);
  const answer = await ask(request, '{ article(slug: "note-4") { uid } }');
  expect(answer.errors[0].extensions.code).toBe("UNAVAILABLE");

  await expect.poll(shop.log).toContain("Prismic answered with 502");
  const pages = await Promise.all(responses.map((response) => response.text()));
  expect([shop.log(), JSON.stringify(answer), ...pages].join()).not.toContain(ACCESS_TOKEN);

  services.prismic.intercept = undefined;
  expect((await request.get("/en/journal/note-3")).status()).toBe(200);
});
