import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { openWorkshop } from "../testing/workshop";

test("reads pages with their translations, and updates only the columns given", async () => {
  const shop = await openWorkshop();
  await shop.import(`page_id,title,identifier,store_view_code,content_heading,content,is_active
7,Q &amp; A,/help/faq,,Questions,"<p class=""a"">One &amp; two</p>",1
8,FAQ,help/faq,fr,,<p>Un</p>,1
`);
  await shop.import("identifier,meta_title,is_active\nhelp/faq,Help,0\n");
  expect(await shop.contents()).toMatchObject([
    {
      kind: "page",
      identifier: "help/faq",
      sourceId: "7",
      title: "Q & A",
      heading: "Questions",
      content: '<p class="a">One &amp; two</p>',
      metaTitle: "Help",
      enabled: 0,
    },
    { storeView: "fr", content: "<p>Un</p>", enabled: 1 },
  ]);
});

test.each([
  ["export.csv", "title,identifier,content", undefined, "block"],
  ["export.csv", "title,identifier,content", "page", "page"],
  ["cms_page.csv", "title,identifier,content", undefined, "page"],
  ["blocks.csv", "title,identifier,content,page_layout", "block", "page"],
  ["pages.csv", "title,identifier,content,block_id", undefined, "block"],
])("takes %s with %s, as %s, for a %s", async (name, header, as, kind) => {
  const shop = await openWorkshop();
  await shop.import({ [name]: `${header}\nHi,hi,<p>Hi</p>\n` }, { as });
  expect(await shop.contents()).toMatchObject([{ kind, identifier: "hi" }]);
});

test.each([
  ["summerSale.html", "<p>Été</p>", undefined, { kind: "page", identifier: "summerSale" }],
  [
    "Our story.htm",
    "Été, in plain words",
    undefined,
    { identifier: "our-story", title: "Our story" },
  ],
  ["footer_links.txt", "<p>Été</p>", "block", { kind: "block", identifier: "footer_links" }],
])("names a document after its file: %s", async (name, content, as, expected) => {
  const shop = await openWorkshop();
  await shop.import({ [name]: iconv.encode(content, "windows-1252") }, { as });
  expect(await shop.contents()).toMatchObject([{ ...expected, content }]);
});

test("reads a document in the code page that it declares", async () => {
  const shop = await openWorkshop();
  const html = '<html><meta charset="windows-1251"><p>Кружка</p>';
  await shop.import({ "a.html": iconv.encode(html, "windows-1251") });
  expect(await shop.contents()).toMatchObject([{ content: "<p>Кружка</p>" }]);
});

test("takes the title, description, styles and body of a whole document", async () => {
  const shop = await openWorkshop();
  await shop.import({
    "a.html": `<!DOCTYPE html><html><head><title>Pots &amp; pans</title><style>p{margin:0}</style>
      <meta name="description" content="All of them"></head>
      <body><a href="{{store url="sale"}}">Sale</a></body></html>`,
  });
  expect(await shop.contents()).toMatchObject([
    {
      title: "Pots & pans",
      metaDescription: "All of them",
      content: '<style>p{margin:0}</style><a href="{{store url="sale"}}">Sale</a>',
    },
  ]);
});

test("lists bad rows and a page given twice, and changes nothing", async () => {
  const shop = await openWorkshop();
  const errors = await shop.errorsOf({
    "faq.html": "<p>Hi</p>",
    "pages.csv": "identifier,content,is_active\n,x,1\nterms,x,maybe\nfaq,x,1\n",
  });
  expect(errors).toEqual([
    "pages.csv row 2, column identifier: every page needs an identifier.",
    expect.stringMatching(/^pages.csv row 3, column is_active: "maybe"/),
    expect.stringMatching(
      /^pages.csv row 4, column identifier: the page "faq" is already in faq.html/,
    ),
  ]);
  expect(await shop.contents()).toEqual([]);
});

test.each([
  [`<p>${"x".repeat(5_300_000)}</p>`, /^big.html: .*5 MB/],
  ["<div>".repeat(300), /^big.html: .*200/],
])("refuses a document that the shop would not render (%#)", async (html, message) => {
  const shop = await openWorkshop();
  expect(await shop.errorsOf({ "big.html": html })).toEqual([expect.stringMatching(message)]);
});

test("warns of a block that replace takes from a page, and of an id that changes hands", async () => {
  const shop = await openWorkshop();
  await shop.import({
    "blocks.csv": "block_id,identifier,title,content\n7,offer,Offer,Sale\n8,hours,Hours,9 to 5",
    "shop.html": '<p>{{widget type="Magento\\Cms\\Block\\Widget\\Block" block_id="offer"}}</p>',
  });
  const messagesOf = async (rows, replace) => {
    const sheet = `block_id,identifier,title,content\n${rows}`;
    const { warnings } = await shop.import(sheet, { replace, dryRun: true });
    return warnings.map(({ message }) => message);
  };
  expect(await messagesOf("8,hours,Hours,9 to 5", true)).toEqual([
    'the page "shop" shows the block "offer", which is removed.',
  ]);
  expect(await messagesOf("7,news,News,Hello", false)).toEqual([
    expect.stringContaining('"7" also names the block "Offer"'),
  ]);
});
