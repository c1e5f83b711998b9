import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import sharp from "sharp";
import { expect, testOn, visit } from "../../support/e2e";

/** On a demo shop that tests may change. With a forwarded address, a test has limits of its own. */
export const test = testOn({ env: { FRONT_COMMERCE_TRUSTED_PROXIES: "loopback" } });

export async function photo(name: string, background = "#3a7ca5") {
  const image = sharp({ create: { width: 800, height: 500, channels: 3, background } });
  return { name, mimeType: "image/png", buffer: await image.png().toBuffer() };
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
    page.url(),
  ).toEqual([]);
}

/** Leaves the page on the new document's edit screen. */
export async function create(page: Page, kind: "page" | "block", title: string) {
  await visit(page, `/admin/${kind}s`);
  await button(page, `New ${kind}`).click();
  await page.getByLabel("Title", { exact: true }).fill(title);
  await button(page, `Create the ${kind}`).click();
  await expect(page.getByRole("heading", { name: title, level: 1 })).toBeVisible();
}

/** Types in the edit screen's settings, and closes them. */
export async function set(page: Page, label: string, value: string) {
  await button(page, "Settings").click();
  await page.getByRole("dialog").getByLabel(label, { exact: true }).fill(value);
  await button(page, "Close").click();
}

export async function publish(page: Page) {
  const reply = page.waitForResponse(
    (response) => !!response.request().postData()?.includes('"intent":"publish"'),
  );
  await button(page, "Publish").click();
  expect(await (await reply).json()).toMatchObject({ outcome: "done" });
  await expect(page.getByText("Draft saved")).toBeHidden();
}

export async function preview(page: Page) {
  const [tab] = await Promise.all([page.waitForEvent("popup"), button(page, "Preview").click()]);
  await tab.waitForURL(/draft-preview/);
  return tab;
}

/** The shop's sitemaps, end to end. */
export async function sitemapText(page: Page) {
  const index = await (await page.request.get("/sitemap.xml")).text();
  const urls = [...index.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url);
  return (await Promise.all(urls.map(async (url) => (await page.request.get(url)).text()))).join();
}
