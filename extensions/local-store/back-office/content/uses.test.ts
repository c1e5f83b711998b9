import { expect, test } from "vitest";
import { openBackOffice } from "../../../../tests/support/back-office";
import { simple } from "../../../../tests/support/catalog-shop";

const include = (key) => `{{widget type="Magento\\Cms\\Block\\Widget\\Block" block_id="${key}"}}`;
const page = (identifier, content, values = {}) => ({
  kind: "page",
  identifier,
  content,
  ...values,
});

test("finds all that includes a block, by any of its keys", async () => {
  const { create, tabOn, write, writeContent } = await openBackOffice();
  const first = await create("promo", { kind: "block" });
  await first.publish({ content: include("promo") });
  await first.publish({ identifier: "offer" });
  await writeContent([
    page("offer", include("offer"), { kind: "block", sourceId: "7" }),
    page("by-id", include("7")),
    page("nested", '{{block id="promo"}}', { kind: "block" }),
    page("unrelated", `The promo block, 7. ${include("promo-2")} <a href="/offer">Offer</a>`),
  ]);
  await (await create("unfinished")).save({ content: include("offer") });
  const storeViews = { fr: { description: include("offer") } };
  await write([simple("MUG", { description: include("promo"), categories: [["Kitchen"]] })], {
    categories: [{ names: ["Kitchen"], storeViews }],
  });

  const promo = await tabOn(first.id);
  const uses = [
    'the page "by-id"',
    'the block "nested"',
    'a draft of the page "unfinished"',
    "the product MUG",
    'the category "Kitchen"',
  ];
  expect(await promo.broken("delete")).toEqual(uses);
  await promo.save({ title: "Changed", identifier: "deal" });
  expect(await promo.broken("publish")).toEqual([]);
  await promo.save({ enabled: false });
  expect(await promo.broken("publish")).toEqual(uses);
  expect(await promo.broken({ release: "promo" })).toEqual([uses[1], uses[3]]);
  await promo.publish();
  expect(await promo.broken("delete")).toEqual(uses);
});

test.for([
  ['<a href="/help/été">', true],
  ['<a href="/fr/help/%C3%A9t%C3%A9/?from=x#top">', true],
  ['<a href="https://shop.example/en/help/été">', true],
  ['<a href="{{store url="help/été"}}">', true],
  [
    "<a href=\"{{widget type='Magento\\Cms\\Block\\Widget\\Page\\Link' page_id='help%2Fété'}}\">",
    true,
  ],
  ['<div data-content-type="html">&lt;a href="/help/été"&gt;</div>', true],
  ['<a href="https://elsewhere.example/help/été">', false],
  ['<a href="/help/été-2">help/été</a>', false],
])("tells whether %s leads to the page help/été", async ([html, leads]) => {
  const { imported, writeContent } = await openBackOffice();
  await writeContent([page("other", html)]);
  const tab = await imported("help/été");
  expect(await tab.broken("delete")).toEqual(leads ? ['the page "other"'] : []);
});

test("names the footer and the home page, and only where no other version steps in", async () => {
  const { create, imported } = await openBackOffice();
  const footer = await create("footer_links_block", { kind: "block" });
  await footer.publish();
  const french = await footer.translate("fr");
  await french.publish();
  expect(await french.broken("delete")).toEqual([]);
  expect(await footer.broken("delete")).toEqual(["the footer"]);

  const home = await imported("home");
  await home.save({ identifier: "welcome" });
  expect(await home.broken("publish")).toEqual(["the shop's home address"]);
});
