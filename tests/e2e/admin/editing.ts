import type { Locator, Page } from "@playwright/test";
import { expect } from "../../support/e2e";

export const canvas = (page: Page) => page.frameLocator("#preview-frame");

/** The content types of one name on the canvas, such as `column`. */
export const drawn = (page: Page, type: string) =>
  canvas(page).locator(
    `[data-content-type="${type}"]:not([data-dnd-placeholder] *, [data-dnd-placeholder])`,
  );

export const inspector = (page: Page) => page.getByRole("region", { name: "Selection" });

export const field = (page: Page, label: string) =>
  inspector(page).getByLabel(label, { exact: true });

/** One of the selected item's buttons, such as Duplicate. */
export const act = (page: Page, name: string) =>
  inspector(page).getByRole("button", { name, exact: true }).click();

const selection = (page: Page) => inspector(page).getByRole("heading").first();

/** Waits until the canvas has drawn everything. */
export async function editorReady(page: Page) {
  await canvas(page).locator("#html-body").waitFor({ timeout: 30_000 });
  await expect(canvas(page).locator(".editor-box[aria-busy]")).toHaveCount(0);
}

/** With the keyboard: inside the selected item if it fits there, or else after it. */
export async function add(page: Page, label: string) {
  await page.getByRole("button", { name: `Add ${label}`, exact: true }).press("Enter");
  await expect(selection(page)).toHaveText(label);
}

/** `at` is a point of the target, from 0 to 1 across and down. */
export async function drag(page: Page, source: Locator, target: Locator, at = { x: 0.5, y: 0.5 }) {
  await target.scrollIntoViewIfNeeded();
  const from = (await source.boundingBox())!;
  const [x, y] = [from.x + from.width / 2, from.y + from.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 12, y + 6, { steps: 3 });
  await canvas(page).locator("[data-puck-dragging]").waitFor({ state: "attached" });
  const mark = canvas(page).locator(
    "[data-puck-line-placeholder], [data-puck-dropzone] > div:not([class]) .editor-tile__face",
  );
  // Puck looks at the pointer only now and then, and at the zone under it before the place in that zone.
  for (let nudge = 0; nudge < 40; nudge++) {
    const to = (await target.boundingBox())!;
    await page.mouse.move(to.x + to.width * at.x + (nudge % 2), to.y + to.height * at.y);
    await page.waitForTimeout(80);
    if (nudge >= 5 && (await mark.count()) > 0) break;
  }
  await page.mouse.up();
  await canvas(page).locator("[data-puck-dragging]").waitFor({ state: "detached" });
  // The copy that followed the pointer outlasts the drop.
  await expect(canvas(page).locator("[inert][aria-grabbed=true]")).toHaveCount(0);
}

/** Drags a content type, by its label, from the library onto the canvas. */
export async function dragIn(
  page: Page,
  label: string,
  target: Locator,
  at?: { x: number; y: number },
) {
  await drag(page, page.getByRole("button", { name: `Add ${label}`, exact: true }), target, at);
  await expect(selection(page)).toHaveText(label);
}

export async function openSection(page: Page, title: string) {
  const closed = inspector(page)
    .locator("details:not([open]) > summary")
    .getByText(title, { exact: true });
  if (await closed.count()) await closed.click();
}

/** Searches in the picker that is open, and takes the first match. */
export async function pick(page: Page, text: string) {
  await inspector(page).getByRole("searchbox").fill(text);
  await inspector(page)
    .locator(".editor-results")
    .getByRole("button", { name: text })
    .first()
    .click();
}

const htmlBox = (page: Page) => page.getByLabel("Page Builder HTML");

export async function pasteHtml(page: Page, html: string) {
  await page.getByRole("button", { name: "Paste or export HTML" }).click();
  await htmlBox(page).fill(html);
  await page.getByRole("button", { name: "Replace the content" }).click();
  await expect(htmlBox(page)).toBeHidden();
}

export async function exportHtml(page: Page) {
  await page.getByRole("button", { name: "Paste or export HTML" }).click();
  const html = await htmlBox(page).inputValue();
  await page.getByRole("button", { name: "Close", exact: true }).click();
  return html;
}

/** Selects the item whose entry in the outline starts with these words, such as "Heading Sale". */
export async function choose(page: Page, words: string, nth = 0) {
  const library = page.getByRole("region", { name: "Library" });
  await library.getByRole("button", { name: "Outline", exact: true }).click();
  const entries = library.getByRole("navigation").getByRole("button");
  await entries
    .filter({ hasText: new RegExp(`^${words}\\b`) })
    .nth(nth)
    .click();
  await library.getByRole("button", { name: "Add", exact: true }).click();
}

/** The name in the bar over the selected item, by which that item is dragged. */
export const grip = (page: Page) => canvas(page).locator("[class*=isSelected] .editor-grip");
