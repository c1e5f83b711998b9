import { fileURLToPath } from "node:url";
import { expect, visit } from "../../support/e2e";
import { testOnContent } from "./content-shop";

const test = testOnContent({
  project: fileURLToPath(new URL("plain-project", import.meta.url)),
  pages: { plain: '<p>{{config path="a"}} <a href="/mug-1.html">A mug</a><script>x</script></p>' },
});

test("a project without page-builder draws plain HTML, with no directives", async ({ page }) => {
  await visit(page, "/en/plain");
  await expect(page.locator(".wysiwyg p")).toHaveText('{{config path="a"}} A mug');
  await expect(page.getByText("A mug")).toHaveAttribute("href", "/en/mug-1.html");
});
