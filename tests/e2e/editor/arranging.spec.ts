import { expect } from "../../support/e2e";
import { button, test } from "../admin/admin-shop";
import { act, choose, drag, dragIn, drawn, field, grip, inspector } from "../admin/editing";
import { canvas, editorReady, exportHtml } from "../admin/editing";
import { logIn } from "../admin/staff";
import { text, type } from "../content/markup";
import { expectNesting, start } from "./document";

test.use({ viewport: { width: 1440, height: 1400 } });
test.beforeEach(({ page, shop }) => logIn(page, shop, "editor"));

const row = (inner: string) =>
  type("row", `<div data-element="inner">${inner}</div>`, 'data-appearance="contained"');
const landmark = (words: string) => type("other", words, 'style="padding: 40px"');
const columns = (...insides: string[]) => {
  const all = insides.map((inner) => type("column", inner, 'style="width: 50%; padding: 10px"'));
  return type("column-group", type("column-line", all.join(""), 'style="display: flex"'));
};
const TOP = { x: 0.5, y: 0.2 };
const BOTTOM = { x: 0.5, y: 0.8 };

/** By label, what a new one holds. */
const CONTENT = {
  Tabs: "tabs(tab-item, tab-item)",
  Divider: "divider",
  Heading: "heading",
  Text: "text",
  Buttons: "buttons(button-item)",
  Products: "products",
  Block: "block",
  HTML: "html",
  Image: "image",
  Banner: "banner",
  Slider: "slider(slide, slide)",
  Video: "video",
  Map: "map",
};

/** @param around The page's nesting, given what is in the selected item's place. */
async function duplicateHideAndDelete(page, own: string, around: (here: string) => string) {
  await act(page, "Duplicate");
  await act(page, "Hide");
  await expect(
    canvas(page).locator("[data-editor-hidden]:not([data-editor-hidden] *)"),
  ).toHaveCount(1);
  await expectNesting(page, around(`${own}, hidden ${own}`));
  await act(page, "Delete");
  await expectNesting(page, around(own));
}

for (const [label, own] of Object.entries(CONTENT)) {
  test(`${label} is dragged into a row, moved into a column, duplicated, hidden and deleted`, async ({
    page,
  }) => {
    await start(page, columns("", "") + row(landmark("Last")));
    await dragIn(page, label, drawn(page, "other"), TOP);
    await expectNesting(page, `column-group(column-line(column, column)), row(${own}, other)`);

    await drag(page, grip(page), drawn(page, "column").last());
    await duplicateHideAndDelete(
      page,
      own,
      (here) => `column-group(column-line(column, column(${here}))), row(other)`,
    );
  });
}

test("a row is dragged in, moved, duplicated, hidden and deleted", async ({ page }) => {
  await start(page, landmark("First") + landmark("Last"));
  await dragIn(page, "Row", drawn(page, "other").last(), TOP);
  await expectNesting(page, "other, row, other");
  await drag(page, grip(page), drawn(page, "other").last(), BOTTOM);
  await duplicateHideAndDelete(page, "row", (here) => `other, other, ${here}`);
});

test("columns are dragged in, nested in a row, duplicated, hidden and deleted", async ({
  page,
}) => {
  const own = "column-group(column-line(column, column))";
  await start(page, landmark("First") + row(landmark("Last")));
  await dragIn(page, "Columns", drawn(page, "other").first(), TOP);
  await expectNesting(page, `${own}, other, row(other)`);
  await drag(page, grip(page), drawn(page, "other").last(), BOTTOM);
  await duplicateHideAndDelete(page, own, (here) => `other, row(other, ${here})`);
});

const PARTS = [
  ["Column", "Columns", "column", "column-group(column-line(%, column, column))"],
  [
    "Column line",
    "Columns",
    "column-line(column, column)",
    "column-group(%, column-line(column, column))",
  ],
  ["Tab", "Tabs", "tab-item", "tabs(%, tab-item, tab-item)"],
  ["Button", "Buttons", "button-item", "row(buttons(%, button-item))"],
  ["Slide", "Slider", "slide", "row(slider(%, slide, slide))"],
];

for (const [label, whole, own, around] of PARTS) {
  test(`${label} is dragged into ${whole}, moved, duplicated, hidden and deleted`, async ({
    page,
  }) => {
    await start(page);
    await dragIn(page, whole, canvas(page).locator("#html-body"), TOP);
    const siblings = drawn(page, own.split("(")[0]).filter({ visible: true });
    await dragIn(page, label, siblings.first(), { x: 0.8, y: 0.8 });
    const earlier = inspector(page).getByRole("button", { name: "Move earlier" });
    do await earlier.click();
    while (await earlier.isEnabled());
    await duplicateHideAndDelete(page, own, (here) => around.replace("%", here));
  });
}

test("content is dragged by itself too, into a tab and out onto the page, where it gets a row", async ({
  page,
}) => {
  await start(page, row(text("Words") + landmark("Last")));
  await dragIn(page, "Tabs", drawn(page, "other"), BOTTOM);
  await canvas(page).getByRole("tab", { name: "Second tab" }).click();
  await drag(page, drawn(page, "text"), drawn(page, "tab-item").last());
  await expectNesting(page, "row(other, tabs(tab-item, tab-item(text)))");
  await drag(page, drawn(page, "text"), canvas(page).locator("#html-body"), BOTTOM);
  await expectNesting(page, "row(other, tabs(tab-item, tab-item)), row(text)");
});

test("a column is dragged past its neighbour, and widened at that one's cost", async ({ page }) => {
  await start(page, columns(landmark("Left"), text("Right")));
  await choose(page, "Column", 1);
  await expect(inspector(page).getByRole("heading")).toHaveText("Column");
  await drag(page, grip(page), drawn(page, "column").last(), { x: 0.9, y: 0.5 });
  await expectNesting(page, "column-group(column-line(column(text), column(other)))");
  await inspector(page).getByRole("slider").fill("9");
  expect((await exportHtml(page)).match(/\d+%/g)).toEqual(["25%", "75%"]);
});

test("undo and redo step through a drop, some typing and a deletion", async ({ page }) => {
  await start(page);
  await dragIn(page, "Heading", canvas(page).locator("#html-body"), TOP);
  await expect(button(page, "Undo")).toBeEnabled();
  await field(page, "Text").fill("Sale");
  await expect(drawn(page, "heading")).toHaveText("Sale");
  // Changes that come within 250 ms of each other are one step.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
  await act(page, "Delete");
  await editorReady(page);

  await button(page, "Undo").click();
  await expect(drawn(page, "heading")).toHaveText("Sale");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(drawn(page, "heading")).toHaveText("Your heading");
  await button(page, "Undo").click();
  await expectNesting(page, "");
  await expect(button(page, "Undo")).toBeDisabled();

  await button(page, "Redo").click();
  await expectNesting(page, "row(heading)");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(drawn(page, "heading")).toHaveText("Sale");
});
