import { readFile } from "node:fs/promises";
import { expect } from "../../support/e2e";
import { button, test } from "../admin/admin-shop";
import { canvas, choose, drawn, editorReady, exportHtml } from "../admin/editing";
import { field, inspector, pasteHtml } from "../admin/editing";
import { logIn } from "../admin/staff";
import { escaped, text, type } from "../content/markup";
import { start } from "./document";

test.beforeEach(({ page, shop }) => logIn(page, shop, "editor"));

const heading = (words: string) => type("heading", words, `data-pb-style="9A" x-own='1'`, "h2");
const pageWith = (words: string) =>
  `<style>#html-body [data-pb-style="9A"]{rotate:1deg}</style>\n${heading(words)}<!-- note -->` +
  type("acme_poll", `<a href="{{store url="about-us"}}">Vote</a>{{acme id=1}}`, 'data-poll="7"') +
  "<p>Classic</p>";

test("pasted HTML is edited, saved and downloaded with all that the editor has no field for", async ({
  page,
}) => {
  await start(page, pageWith("Old"));
  await expect(drawn(page, "heading")).toHaveCSS("rotate", "1deg");
  await drawn(page, "acme_poll").click();
  await expect(inspector(page).getByRole("heading")).toHaveText("Other content");
  await drawn(page, "heading").dblclick();
  await expect(field(page, "Text")).toBeFocused();
  const saved = page.waitForResponse((reply) => !!reply.request().postData()?.includes("Été"));
  await field(page, "Text").fill("Été");
  await saved;
  await expect(page.getByText("Draft saved")).toBeVisible();

  await page.reload();
  await editorReady(page);
  await button(page, "Paste or export HTML").click();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download").click(),
  ]);
  expect(await readFile(await file.path(), "utf8")).toBe(pageWith("Été"));
});

test("HTML that the shop could not show is refused with the reason, and replaces nothing", async ({
  page,
}) => {
  await start(page, heading("Kept"));
  await button(page, "Paste or export HTML").click();
  await page.getByLabel("Page Builder HTML").fill("<div>".repeat(2000));
  await button(page, "Replace the content").click();
  await expect(page.getByRole("dialog")).toContainText(/nested|deep/);

  // With no listener, each question is answered with no.
  for (let count = 0; count < 3; count++) await page.keyboard.press("Escape");
  await expect(page.getByLabel("Page Builder HTML")).toBeVisible();
  await expect(page.getByLabel("Page Builder HTML")).toHaveValue("<div>".repeat(2000));
  page.once("dialog", (dialog) => dialog.accept());
  await button(page, "Close").click();
  expect(await exportHtml(page)).toBe(heading("Kept"));
});

test.describe("with no Content-Security-Policy to fall back on", () => {
  test.use({ bypassCSP: true });

  test("scripts and handlers in content are kept, and run nowhere in the admin", async ({
    page,
  }) => {
    const run = "top.ran=true";
    const active =
      `<script>${run}</script><img src="data:," onerror="${run}"><svg onload="${run}"></svg>` +
      `<iframe srcdoc="<script>${run}</script>"></iframe><a href="javascript:${run}" onclick="${run}">Go</a>`;
    const html =
      type("text", active, `onmouseover="${run}"`) +
      type("html", escaped(active)) +
      heading(active) +
      active;
    await start(page, html);
    await expect(canvas(page).getByText("Go")).toHaveCount(4);
    for (const label of ["HTML", "Heading", "Classic content", "Text"]) await choose(page, label);
    await drawn(page, "text").click();
    const box = inspector(page).getByRole("textbox", { name: "Text", exact: true });
    await box.getByText("Go").click();
    expect(await exportHtml(page)).toBe(html);

    await box.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/html", pasted);
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
    }, `${active}<b>Pasted</b>`);
    await expect(drawn(page, "text")).toContainText("Pasted");
    const root = canvas(page).locator("#html-body");
    expect(await root.innerHTML()).not.toContain(run);
    expect(await page.evaluate("window.ran")).toBeUndefined();
  });
});

test("the editor asks no other host for anything", async ({ page, shop }) => {
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await start(page);
  await pasteHtml(page, text("Words"));
  await drawn(page, "text").click();
  await inspector(page).getByRole("button", { name: "Bold" }).waitFor();
  expect([...origins]).toEqual([shop.url]);
});
