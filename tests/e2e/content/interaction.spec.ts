import AxeBuilder from "@axe-core/playwright";
import { expect, visit, requestsOf } from "../../support/e2e";
import { testOnContent } from "./content-shop";
import { productList, slide, text, type } from "./markup";

const HIDDEN = 'style="display: none"';
const CONTROLS = 'data-show-arrows="true" data-show-dots="true"';
const slides = slide("One") + slide("Draft", HIDDEN) + slide("Two") + slide("Three");

const headers = ["Care", "Draft", "Sizes"].map(
  (name) =>
    `<li role="tab" data-element="headers"><a href="#${name}"><span>${name}</span></a></li>`,
);
const items = [
  type("tab-item", text("Wash cold"), 'data-tab-name="Care"'),
  type("tab-item", text("Draft"), `data-tab-name="Draft" ${HIDDEN}`),
  type("tab-item", text("True to size"), 'data-tab-name="Sizes"'),
];
const location = {
  position: { latitude: "48.85", longitude: 2.35 },
  location_name: "Paris",
  country: [],
};

const pages = {
  plain: `${text("Plain")}<a href="/tabs">To the tabs</a>`,
  slider: type("slider", slides, CONTROLS),
  autoplay: type(
    "slider",
    slides,
    'data-autoplay="true" data-autoplay-speed="1000" data-fade="true"',
  ),
  carousel: type(
    "products",
    productList([], 'sort_order="sku_ascending"'),
    `data-appearance="carousel" data-infinite-loop="true" ${CONTROLS}`,
  ),
  tabs: type(
    "tabs",
    `<ul role="tablist" class="tabs-navigation" data-element="navigation">${headers.join("")}</ul>
      <div class="tabs-content" data-element="content">${items.join("")}</div>`,
    'data-active-tab="2"',
  ),
  map: type("map", "", `data-locations='${JSON.stringify([location])}'`),
  film: type(
    "row",
    text("Film"),
    `data-appearance="full-bleed" data-background-images="{}" data-background-type="video"
      data-video-src="https://www.youtube.com/embed/abc" data-video-fallback-src="{{media url=wide.png}}"
      style="min-height: 200px"`,
  ),
};

const test = testOnContent({ pages });

test("a slider moves by its arrows and dots, and a hidden slide is not in the page", async ({
  page,
}) => {
  const response = await visit(page, "/en/slider");
  expect(await response!.text()).not.toContain("Draft");
  await expect(page.getByRole("button", { name: "Previous" })).toBeDisabled();
  await page.getByRole("button", { name: "Next" }).click();
  await expect(page.getByText("Two")).toBeInViewport({ ratio: 0.99 });
  await page.getByRole("button", { name: "Show 3 of 3" }).click();
  await expect(page.getByText("Three")).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole("button", { name: "Next" })).toBeDisabled();
});

test("autoplay advances until it is paused", async ({ page }) => {
  await page.clock.install();
  await visit(page, "/en/autoplay");
  await expect(page.getByText("Two")).toBeInViewport({ ratio: 0.99 });
  await page.getByRole("button", { name: "Pause" }).click();
  await page.mouse.move(0, 0);
  const offset = () => page.locator(".pb-carousel__track").evaluate((track) => track.scrollLeft);
  const paused = await offset();
  await page.clock.runFor(1500);
  expect(await offset()).toBe(paused);
});

test("nothing plays by itself for a shopper who prefers less motion", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.clock.install();
  await visit(page, "/en/autoplay");
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  await page.clock.runFor(1500);
  await expect(page.getByText("One", { exact: true })).toBeInViewport({ ratio: 0.99 });

  await visit(page, "/en/film");
  await expect(page.locator(".pb-surface")).toHaveCSS("background-image", /wide\.png/);
  await expect(page.locator("iframe")).toHaveCount(0);
  await page.getByRole("button", { name: "Play" }).click();
  await expect(page.locator("iframe")).toHaveAttribute("src", /embed\/abc\?mute=1/);
});

test("a product carousel turns by pages, and loops", async ({ page }) => {
  await visit(page, "/en/carousel");
  await expect(page.getByRole("link", { name: "Mug 5" })).toBeInViewport();
  await expect(page.getByRole("link", { name: "Mug 6" })).not.toBeInViewport();
  await page.getByRole("button", { name: "Previous" }).click();
  await expect(page.getByRole("link", { name: "Mug 8" })).toBeInViewport();
  await page.setViewportSize({ width: 390, height: 800 });
  await expect(page.locator(".pb-carousel__dots button")).toHaveCount(4);
});

test("tabs open on the chosen one, and follow the keyboard", async ({ page }) => {
  await visit(page, "/en/tabs");
  await expect(page.getByRole("tab")).toHaveText(["Care", "Sizes"]);
  await expect(page.getByRole("tabpanel")).toHaveText("True to size");
  await page.getByRole("tab", { name: "Sizes" }).press("ArrowRight");
  await expect(page.getByRole("tab", { name: "Care" })).toBeFocused();
  await expect(page.getByRole("tabpanel")).toHaveText("Wash cold");
});

test("a map contacts no one before a click", async ({ page, shop }) => {
  const requests = requestsOf(page);
  await visit(page, "/en/map");
  await expect(page.getByText("Paris")).toBeVisible();
  expect(requests.filter((url) => !url.startsWith(shop.url))).toEqual([]);
  await page.getByRole("link", { name: "Show on the map" }).click();
  await expect(page.getByTitle("Map: Paris")).toHaveAttribute("src", /marker=48\.85,2\.35/);
});

test("the code of sliders and tabs loads only on pages that have them", async ({ page }) => {
  const requests = requestsOf(page);
  const loaded = () => requests.flatMap((url) => /\/(Slider|Carousel|Tabs)-/.exec(url)?.[1] ?? []);
  await visit(page, "/en/plain");
  expect(loaded()).toEqual([]);
  await page.getByText("To the tabs").click();
  await expect(page.getByRole("tab")).toHaveCount(2);
  expect(loaded()).toEqual(["Tabs"]);
});

test("the interactive types pass axe", async ({ page }) => {
  for (const name of ["slider", "autoplay", "carousel", "tabs", "map"]) {
    await visit(page, `/en/${name}`);
    await page.locator(".wysiwyg :is(button, a)").first().waitFor();
    const axe = new AxeBuilder({ page })
      .include(".wysiwyg")
      .withTags(["wcag2a", "wcag2aa", "wcag22aa"]);
    expect((await axe.analyze()).violations, name).toEqual([]);
  }
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("every tab's content shows, and a slider scrolls", async ({ page }) => {
    await page.goto("/en/tabs");
    await expect(page.getByRole("tabpanel")).toHaveText(["Wash cold", "True to size"]);
    await page.goto("/en/slider");
    await page.locator(".pb-carousel__track").press("ArrowRight");
    await expect(page.getByText("Two")).toBeInViewport();
  });
});
