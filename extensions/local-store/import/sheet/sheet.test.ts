import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { openWorkshop } from "../testing/workshop";

const ROWS = [
  ["sku", "name", "description", "price"],
  ["CAF-1", "Café crème", "", "1234.50"],
  ["TH-2", '"Thé ""d’été"", vert; bio"', '"Two\nlines"', "8"],
];
const join = (delimiter, end = "\n") => ROWS.map((row) => row.join(delimiter) + end).join("");
const CLEAN = join(",");

describe("a file as people save it gives the same catalogue as a clean one", () => {
  test.each([
    ["a byte-order mark before sku", `\uFEFF${CLEAN}`],
    ["UTF-16 with tabs", iconv.encode(join("\t", "\r\n"), "utf-16le", { addBOM: true })],
    ["UTF-16 with no mark", iconv.encode(CLEAN, "utf-16be")],
    ["Windows-1252", iconv.encode(CLEAN, "windows-1252")],
    ["decomposed accents", CLEAN.normalize("NFD")],
    ["semicolons and decimal commas", join(";").replace("1234.50", "1 234,50")],
    ["a sep= line", `sep=;\n${join(";")}`],
    ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["header case and spaces", CLEAN.replace(/.*/, " SKU ,Product Name,DESCRIPTION, Price ($)")],
    ["blank rows", `\n${join(",", "\n,,,\n\n")}`],
    ["a title above the header", `"Price list, spring"\nExported by Ann's "shop\n\n${CLEAN}`],
    ["an empty first column", `,${ROWS.map(String).join("\n,")}`],
    ["trailing delimiters", join(",", ",,\n")],
    ["a repeated header", CLEAN.replace("TH-2", `${ROWS[0]}\nTH-2`)],
  ])("%s", async (_, file) => {
    const shop = await openWorkshop();
    expect(await shop.import(file)).toMatchObject({ errors: [], warnings: [] });
    expect(await shop.products()).toMatchObject([
      { sku: "CAF-1", name: "Café crème", description: null, price: 123450 },
      { sku: "TH-2", name: 'Thé "d’été", vert; bio', description: "Two\nlines", price: 800 },
    ]);
  });
});

test("reads a quote that was typed inside a cell", async () => {
  const shop = await openWorkshop();
  await shop.import('sku,name,price\nA,Pot,1\nB,12" pan,2\nC,Lid,3\n');
  expect((await shop.products()).map(({ name }) => name)).toEqual(["Pot", '12" pan', "Lid"]);
});

test.each([
  ["an empty file", "", /is empty/],
  ["a workbook", "PK\x03\x04rest", /is a workbook/],
  ["JSON", '[{"sku":"A"}]', /is JSON/],
  ["a web page", "<!doctype html><title>Log in</title>", /holds HTML or XML, not a CSV/],
  ["no header", "A,Mug,5\n", /no "sku" column.*Its header reads "A", "Mug", "5"/],
  ["two price columns", "sku,price,Price\nA,1,2\n", /"price" and "Price" both give price/],
  ["another currency", "sku,Price (EUR)\nA,1\n", /"Price \(EUR\)" is in EUR/],
  ["a file cut short", "sku,name,price\nA,Mug,5\nB,Ju", /middle of row 3/],
  ["mixed encodings", Buffer.from("sku,name\nA,\xC3\xA9\nB,\xE9\n", "latin1"), /line 3.*another/],
])("names the cause for %s", async (_, file, message) => {
  const shop = await openWorkshop();
  await expect(shop.import(file)).rejects.toThrow(message);
});

test("asks for the encoding of a file in another code page, and then reads it", async () => {
  const shop = await openWorkshop();
  const file = iconv.encode("sku,name,price\nA,Кружка,5\n", "windows-1251");
  await expect(shop.import(file)).rejects.toThrow(/line 2.*--encoding/);
  await shop.import(file, { encoding: "windows-1251" });
  expect(await shop.product("A")).toMatchObject({ name: "Кружка" });
});

describe("a cell that reads two ways", () => {
  const NUMBER = "sku;name;price\nA;Sofa;1.234\n";
  const DATE = "sku,name,price,special_price_to_date\nA,Mug,5,01/02/2030\n";

  test.each([
    [`${NUMBER}B;Mug;12,50\n`, {}, { price: 123400 }],
    [NUMBER, { decimal: "comma" }, { price: 123400 }],
    [`${DATE}B,Jug,5,31/01/2030\n`, {}, { specialTo: "2030-02-01" }],
    [`${DATE}B,Jug,5,01/31/2030\n`, {}, { specialTo: "2030-01-02" }],
    [DATE, { dateOrder: "mdy" }, { specialTo: "2030-01-02" }],
  ])("is settled by a later row or an option: %j %j", async (sheet, options, expected) => {
    const shop = await openWorkshop();
    await shop.import(sheet, options);
    expect(await shop.product("A")).toMatchObject(expected);
  });

  test.each([
    [NUMBER, /row 2, column price: "1.234" is ambiguous.*--decimal/],
    [`${NUMBER}B;Mug;12,50\nC;Jug;12.50\n`, /"1.234" is ambiguous/],
    [DATE, /row 2, column special_price_to_date: "01\/02\/2030" is ambiguous.*--date-order/],
  ])("is otherwise refused: %j", async (sheet, message) => {
    const shop = await openWorkshop();
    expect(await shop.errorsOf(sheet)).toEqual([expect.stringMatching(message)]);
  });
});
