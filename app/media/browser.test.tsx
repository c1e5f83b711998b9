import { fileURLToPath } from "node:url";
import { chromium, expect as expectPage, type Browser } from "@playwright/test";
import { renderToString } from "react-dom/server";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { chromiumLaunchOptions } from "../../tests/support/chromium";
import { listen, photo, startProxy } from "./testing/fixtures";
import { Gallery } from "./testing/Gallery";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

let browser: Browser;
let script: string;

beforeAll(async () => {
  browser = await chromium.launch(await chromiumLaunchOptions());
  const bundle = await build({
    configFile: false,
    logLevel: "silent",
    resolve: { alias: { "~/config": here("../../config") } },
    build: { write: false, rolldownOptions: { input: here("testing/Gallery.tsx") } },
  });
  if (!("output" in bundle)) throw new Error("Vite gave no single bundle.");
  script = bundle.output[0].code;
});

afterAll(() => browser.close());

async function openGallery() {
  const media = await startProxy();
  await media.put("good.jpg", await photo());
  // Browsers collapse a broken image to its text while it is inline.
  const style = "<style>img { display: block }</style>";
  const html = `<!doctype html>${style}<body>${renderToString(<Gallery />)}</body>`;
  const requests: string[] = [];
  const origin = await listen((req, res) => {
    requests.push(req.url!);
    if (req.url!.startsWith("/media/")) void media.proxy.handle(req, res);
    else res.writeHead(200, { "content-type": "text/html" }).end(html);
  });
  const page = await browser.newPage();
  await page.goto(origin);

  async function hydrate() {
    await page.addScriptTag({ content: script, type: "module" });
    await expectPage(page).toHaveTitle("hydrated");
  }
  return { page, requests, hydrate };
}

test("shows an image with no script, in one request", async () => {
  const { page, requests } = await openGallery();
  await expectPage(page.getByAltText("changing")).toHaveJSProperty("naturalWidth", 136);
  expect(requests.filter((url) => url.includes("good"))).toEqual(["/media/good.jpg?format=small"]);
});

test("replaces an image that failed before hydration, in the same box", async () => {
  const { page, hydrate } = await openGallery();
  const broken = page.getByAltText("broken");
  await expectPage(broken).toHaveJSProperty("complete", true);
  const box = await broken.boundingBox();
  await hydrate();
  await expectPage(broken).toHaveAttribute("data-fallback");
  await expectPage(broken).toHaveJSProperty("naturalWidth", 136);
  expect(await broken.boundingBox()).toEqual(box);
  await expectPage(page.getByAltText("changing")).not.toHaveAttribute("data-fallback");
});

test("falls back when a later source fails, and recovers with the next one", async () => {
  const { page, hydrate } = await openGallery();
  await hydrate();
  await page.getByRole("textbox").fill("gone");
  await expectPage(page.getByAltText("changing")).toHaveAttribute("data-fallback");
  await page.getByRole("textbox").fill("good");
  await expectPage(page.getByAltText("changing")).toHaveAttribute("src", /good\.jpg/);
});

test("runs no script in an SVG that is opened as a page", async () => {
  const media = await startProxy();
  const script = `<script>document.documentElement.id = "ran"</script>`;
  await media.put("a.svg", `<svg xmlns="http://www.w3.org/2000/svg" id="inert">${script}</svg>`);
  const page = await browser.newPage();
  await page.goto(`${media.origin}/media/a.svg`);
  expect(await page.evaluate(() => [document.documentElement.id, origin])).toEqual([
    "inert",
    "null",
  ]);
});
