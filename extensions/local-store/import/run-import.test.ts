import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { ProgressDisplay } from "./report/progress";
import { runImport } from "./run-import";
import { openWorkshop, SHOPS } from "./testing/workshop";

function recorder(isTTY = false) {
  const output = { isTTY, text: "", write: (text) => (output.text += text) };
  return output;
}

async function run(sheet, options = {}) {
  const shop = await openWorkshop();
  const config = { settings: { dataDir: shop.dataDir, mediaDir: shop.mediaRoot }, shops: SHOPS };
  const streams = { stdout: recorder(), stderr: recorder() };
  await runImport({ args: await shop.write({ "a.csv": sheet }), options, config }, streams);
  return streams.stdout.text.replaceAll(shop.folder + path.sep, "");
}

afterEach(() => vi.useRealTimers());

test("ends with its warnings and what it did", async () => {
  const sheet = "sku,product_type,name,price,image\nA,,Mug,5,a.jpg\nK,bundle,Kit,,\n";
  expect(await run(sheet))
    .toBe(`Warning: 1 product skipped, of a type that the shop doesn't sell yet
  a.csv row 3, column product_type: "K" is a bundle product.
Warning: 1 photo not found
  a.csv row 2, column image: "a.jpg"
To bring the missing files in, name their folder with --media.
Imported 1 product: 1 new, 0 updated.
`);
  expect(await run(sheet, { dryRun: true })).toMatch(
    /Would import 1 product.*\nThis was a dry run/,
  );
});

test("fails with the first hundred errors, or all of them when verbose", async () => {
  const sheet = `sku,name,price\n${Array.from({ length: 130 }, (_, n) => `P${n},P,"a\nb"\n`).join("")}`;
  const linesOf = (options) => run(sheet, options).catch(({ message }) => message.split("\n"));
  const lines = await linesOf({});
  expect(lines[0]).toBe("Nothing was changed, because of 130 errors:");
  expect(lines.slice(101)).toEqual(["  …and 30 more: --verbose lists all."]);
  expect(await linesOf({ verbose: true })).toHaveLength(131);
});

test.each([
  [{ as: "post" }, '--as must be page or block, but is "post".'],
  [{ media: "no/such/folder" }, "--media names no/such/folder, which is not a folder."],
  [{ encoding: "klingon" }, "--encoding names an unknown encoding."],
])("refuses the option %j", async (options, message) => {
  await expect(run("sku,name,price\nA,Mug,5\n", options)).rejects.toThrow(message);
});

test("shows progress on one line of a terminal, and as a few plain lines in a pipe", () => {
  vi.useFakeTimers();
  const [terminal, pipe] = [recorder(true), recorder()];
  const displays = [new ProgressDisplay(terminal), new ProgressDisplay(pipe)];
  for (let done = 1; done <= 30; done++) {
    vi.advanceTimersByTime(100);
    for (const display of displays) display.update({ step: "reading", done, share: done / 30 });
  }
  for (const display of displays) display.update({ step: "saving" });
  expect(pipe.text).toBe(
    "Reading products: 66% (20 rows)\nReading products: 100% (30 rows)\nSaving…\n",
  );
  expect(terminal.text).not.toContain("\n");
  expect(terminal.text.split("\r")).toHaveLength(32);
});
