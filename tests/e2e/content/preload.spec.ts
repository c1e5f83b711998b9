import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, requestsOf, visit } from "../../support/e2e";
import { testOnContent } from "./content-shop";
import { backgrounds, block, image, text, type } from "./markup";

const both = backgrounds({ desktop_image: "wide.png", mobile_image: "tall.png" });
const pages = {
  plain: '<img alt="" width="300" src="{{media url="wide.png"}}">',
  figure: block("figure"),
  background: type("row", text("Row"), `data-appearance="full-bleed" ${both}`),
};
const links = Object.keys(pages).map((name) => `<p><a href="/${name}">${name}</a></p>`);

const test = testOnContent({
  pages: { ...pages, links: links.join(""), notice: block("notice") },
  blocks: { figure: image("wide.png", "tall.png"), notice: "Closed today" },
});

for (const name of Object.keys(pages)) {
  for (const width of [390, 1280]) {
    test(`a hover fetches the file that a page's ${name} image shows at ${width} px`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height: 800 });
      await visit(page, "/en/links");
      const files = requestsOf(page, /\/media\//);
      const fetched = page.waitForEvent("requestfinished", (request) =>
        request.url().includes("/media/"),
      );
      await page.getByRole("link", { name, exact: true }).hover();
      await fetched;

      await page.getByRole("link", { name, exact: true }).click();
      const shown = page.locator(".cms-page :is(img, .pb-surface):visible");
      await expect
        .poll(() =>
          shown.evaluate(
            (element: HTMLImageElement) =>
              element.currentSrc ?? getComputedStyle(element).backgroundImage,
          ),
        )
        .toContain(files[0]);
      expect(new Set(files).size).toBe(1);
    });
  }
}

test("a block's change renews the cached pages that show it, and a category's renews all", async ({
  shop,
  request,
}) => {
  const states = () =>
    Promise.all(
      ["/en/notice", "/en/plain"].map(async (url) => (await request.get(url)).headers()["x-cache"]),
    );
  async function importing(name: string, csv: string) {
    await states();
    expect(await states()).toEqual(["hit", "hit"]);
    const file = path.join(shop.dataDir, name);
    writeFileSync(file, csv);
    expect((await shop.cli("import", file)).code).toBe(0);
    return states();
  }

  expect(
    await importing("blocks.csv", "identifier,title,content\nnotice,Notice,Open again\n"),
  ).toEqual(["miss", "hit"]);
  expect(await (await request.get("/en/notice")).text()).toContain("Open again");
  expect(await importing("products.csv", "sku,categories\nM1,Crockery\n")).toEqual([
    "miss",
    "miss",
  ]);
  expect(await (await request.get("/en/plain")).text()).toContain("Crockery");
});
