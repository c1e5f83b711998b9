import { expect, test } from "vitest";
import { openBackOffice, titleIn } from "../../../../tests/support/back-office";
import { simple } from "../../../../tests/support/catalog-shop";

test("redirects every former URL key straight to the present one, and never in a loop", async () => {
  const { en, imported } = await openBackOffice();
  const tab = await imported("a");
  await tab.publish({ identifier: "b" });
  await tab.publish({ identifier: "c" });
  expect([await en.visit("/a"), await en.visit("/b")]).toEqual(["301 /c", "301 /c"]);
  await tab.publish({ identifier: "a" });
  expect([await en.visit("/a"), await en.visit("/c")]).toEqual(["cmsPage a", "301 /a"]);
  await tab.publish({ enabled: false });
  expect(await en.visit("/c")).toBeNull();
});

test.for(["page", "block"])("refuses a %s the former key of another", async (kind) => {
  const { create } = await openBackOffice();
  const old = await create("sale", { kind, title: "Old sale" });
  await old.publish();
  await old.publish({ identifier: "old-sale" });
  const cause = `taken by the ${kind} "Old sale", which had it before`;
  await expect(create("sale", { kind })).rejects.toThrow(cause);
  const other = await create("other", { kind });
  await expect(other.publish({ identifier: "sale" })).rejects.toThrow(cause);
});

test("refuses a key by which widgets name an imported page", async () => {
  const { imported, create } = await openBackOffice();
  await imported("terms", { sourceId: "7" });
  await expect(create("7")).rejects.toThrow('the page "terms", whose id it was in Magento');
});

test("gives a former URL key to a new page once it is released, and keeps the translation", async () => {
  const { en, fr, imported, create } = await openBackOffice();
  const old = await imported("sale");
  const french = await old.translate("fr");
  await french.publish({ identifier: "soldes" });
  await expect(french.release("sale")).rejects.toThrow('"sale" is not a former key');
  await old.publish({ identifier: "old-sale" });
  await old.release("sale");
  expect([await en.visit("/sale"), await fr.visit("/sale")]).toEqual([null, null]);
  expect(await fr.visit("/old-sale")).toBe("301 /soldes");

  await (await create("sale")).publish();
  expect(await fr.visit("/sale")).toBe("cmsPage sale");
});

test("warns of an import that takes the former key or the id of another page", async () => {
  const { imported, writeContent } = await openBackOffice();
  const tab = await imported("sale", { title: "Sale", sourceId: "7" });
  await tab.publish({ identifier: "old-sale" });
  async function warningsOf(values, change = {}) {
    const { content } = await writeContent([{ kind: "page", ...values }], change);
    return content.warnings.map(({ field, message }) => `${field}: ${message}`);
  }
  expect(await warningsOf({ identifier: "sale", storeView: "fr" })).toEqual([]);
  expect(await warningsOf({ identifier: "sale" })).toEqual([
    expect.stringMatching(/^identifier: "sale" also names the page "Sale".*"old-sale"/),
  ]);
  expect(await warningsOf({ identifier: "sale" })).toEqual([]);
  expect(await warningsOf({ identifier: "terms", sourceId: "7" })).toEqual([
    expect.stringMatching(/^sourceId: "7" also names the page "Sale"/),
  ]);
  expect(await warningsOf({ identifier: "7" }, { replace: ["page"] })).toEqual([]);
});

test("keeps a shop's version in the page's place when either is renamed", async () => {
  const { en, fr, imported } = await openBackOffice();
  const common = await imported("about", { title: "About" });
  const french = await common.translate("fr");
  await french.publish({ title: "À propos", identifier: "à-propos" });
  await common.publish({ identifier: "story" });

  expect(await en.visit("/about")).toBe("301 /story");
  expect(await fr.visit("/about")).toBe("301 /%C3%A0-propos");
  expect(await fr.visit("/story")).toBe("301 /%C3%A0-propos");
  expect(await titleIn(fr, "à-propos")).toBe("À propos");
  expect((await common.translate("fr")).id).toBe(french.id);

  const alternatesIn = async (shop, key) =>
    (await shop.query(`{ cmsPage(identifier: "${key}") { alternates { path } } }`)).cmsPage
      .alternates;
  const both = [{ path: "/story" }, { path: "/%C3%A0-propos" }];
  expect(await alternatesIn(en, "story")).toEqual(both);
  expect(await alternatesIn(fr, "à-propos")).toEqual(both);
});

test("still finds a renamed block by the name that pages include it by", async () => {
  const { en, create } = await openBackOffice();
  const tab = await create("promo", { kind: "block", title: "Promo" });
  await tab.publish();
  await tab.publish({ identifier: "offer" });
  expect(await en.query(`{ cmsBlock(identifier: "promo") { title } }`)).toEqual({
    cmsBlock: { title: "Promo" },
  });
});

test("gives up the home page when that page is renamed", async () => {
  const { en, imported } = await openBackOffice();
  await (await imported("home")).publish({ identifier: "former-home" });
  expect(await titleIn(en, "home")).toBeUndefined();
});

test("takes the home page's key back, in one shop or in all, or gives it to another page", async () => {
  const { en, fr, imported, create } = await openBackOffice();
  const home = await imported("home", { title: "Home" });
  const french = await home.translate("fr");
  await french.publish({ title: "Accueil" });
  for (const tab of [home, french]) {
    await tab.publish({ identifier: `moved-${tab.id}` });
    await tab.publish({ identifier: "home" });
    expect([await titleIn(en, "home"), await titleIn(fr, "home")]).toEqual(["Home", "Accueil"]);
  }
  await expect(create("home")).rejects.toThrow('taken by the page "Home"');
  await home.publish({ identifier: "former-home" });
  await (await create("home", { title: "New" })).publish();
  expect([await titleIn(en, "home"), await titleIn(fr, "home")]).toEqual(["New", "Accueil"]);
});

test("refuses a URL key that is taken or malformed, and names the cause", async () => {
  const { write, imported, create } = await openBackOffice();
  await write([simple("MUG", { name: "Blue mug", categories: [["Kitchen"]] })]);
  await imported("about", { title: "About us" });
  await create("soon", { title: "Coming soon", storeView: "fr" });
  const tab = await imported("other");
  for (const [identifier, cause] of [
    ["about", 'taken by the page "About us"'],
    ["soon", 'taken by the page "Coming soon"'],
    ["blue-mug.html", "taken by the product MUG"],
    ["kitchen.html", 'taken by the category "Kitchen"'],
    ["search", "taken by the shop's own address /search"],
    ["", "is empty"],
    ...["Has Space", "../up", "a//b", "x.data", "a?b", "_cache"].map((key) => [key, "lower-case"]),
  ]) {
    await expect(tab.publish({ identifier })).rejects.toThrow(cause);
  }
  await expect(create("about", { storeView: "fr" })).rejects.toThrow('the page "About us"');
  await create("soon", { storeView: "en" });
});

test("publishes an imported page under a key that a new page could not have", async () => {
  const { en, imported } = await openBackOffice();
  await (await imported("Size Guide")).publish({ title: "Sizes" });
  expect(await titleIn(en, "Size Guide")).toBe("Sizes");
});
