import { expect, test } from "vitest";
import { openShops } from "../../../tests/support/catalog-shop";

const page = (identifier, values = {}) => ({
  kind: "page",
  identifier,
  content: "<p>Hi</p>",
  ...values,
});
const block = (identifier, values = {}) => page(identifier, { kind: "block", ...values });
const pageIn = async (shop, key) =>
  (
    await shop.query(
      `{ cmsPage(identifier: "${key}") { title path content { raw } alternates { shopId } } }`,
    )
  ).cmsPage;
const blockTitle = async (shop, key) =>
  (await shop.query(`{ cmsBlock(identifier: "${key}") { title } }`)).cmsBlock?.title;

test("serves a page at its URL, in each shop's version, unless it is off there", async () => {
  const { en, fr, writeContent } = await openShops();
  await writeContent([
    page("help/about", { title: "About" }),
    page("help/about", { storeView: "fr", title: "À propos" }),
    page("tax"),
    page("tax", { storeView: "fr", enabled: false }),
  ]);
  expect(await fr.visit("/help/about")).toBe("cmsPage help/about");
  expect(await pageIn(fr, "help/about")).toMatchObject({
    title: "À propos",
    path: "/help/about",
    content: { raw: "<p>Hi</p>" },
  });
  expect(await pageIn(en, "tax")).toMatchObject({ title: "tax", alternates: [{ shopId: "en" }] });
  expect([await fr.visit("/tax"), await pageIn(fr, "tax")]).toEqual([null, null]);
});

test("puts the home page at the root, and redirects /home there", async () => {
  const { en, writeContent } = await openShops();
  await writeContent([page("home", { content: " " })]);
  expect(await pageIn(en, "home")).toMatchObject({ path: "/", content: null });
  expect(await en.visit("/home")).toBe("301 /");
});

test("finds content by its id in Magento, which is never a URL and never hides an identifier", async () => {
  const { en, fr, writeContent } = await openShops();
  await writeContent([
    block("promo", { sourceId: "7" }),
    block("promo", { storeView: "fr", title: "Soldes" }),
    block("8"),
    block("other", { sourceId: "8" }),
    page("terms", { sourceId: "7" }),
  ]);
  expect([await blockTitle(en, "7"), await blockTitle(fr, "7"), await blockTitle(en, "8")]).toEqual(
    ["promo", "Soldes", "8"],
  );
  expect([(await pageIn(en, "7")).path, await en.visit("/7")]).toEqual(["/terms", null]);
});

test("updates a page field by field, and replaces only the kinds that it is asked to", async () => {
  const { en, writeContent } = await openShops();
  await writeContent([page("a", { title: "Kept" }), page("b"), block("c")]);
  await writeContent([page("a", { content: "New" })]);
  expect(await pageIn(en, "a")).toMatchObject({ title: "Kept", content: { raw: "New" } });
  const { content } = await writeContent([page("a")], { replace: ["page"] });
  expect(content).toMatchObject({ created: 0, updated: 1, removed: 1 });
  expect([await pageIn(en, "b"), await blockTitle(en, "c")]).toEqual([null, "c"]);
});

test("drops the demo's translations of a page that the merchant takes over", async () => {
  const { fr, writeContent } = await openShops();
  await writeContent([page("home"), page("home", { storeView: "fr", title: "Démo" })], {
    demo: true,
  });
  await writeContent([page("home", { title: "Mine" })]);
  expect((await pageIn(fr, "home")).title).toBe("Mine");
});

test("refuses a page that no URL could reach, or that is given twice", async () => {
  const { writeContent } = await openShops();
  const { committed, content } = await writeContent([
    page("../up"),
    page(" "),
    page("ok"),
    page("ok"),
  ]);
  expect([committed, content.errors.map(({ record }) => record.row)]).toEqual([false, [1, 2, 4]]);
});
