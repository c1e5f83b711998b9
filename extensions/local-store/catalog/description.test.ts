import { expect, test } from "vitest";
import { descriptionHtml } from "./description";

test.each([
  ["Sizes S<M<L and more", "Sizes S&lt;M&lt;L and more"],
  [
    "Care: <hand wash only>\nAsk <help@shop.example>",
    "<p>Care: &lt;hand wash only><br>Ask &lt;help@shop.example></p>",
  ],
  ["One\n\nTwo &amp; three", "<p>One</p><p>Two &amp; three</p>"],
])("shows the plain text %j as typed", (text, html) => {
  expect(descriptionHtml(text)).toBe(html);
});

test.each([
  "<p>One\n<p>Two",
  "a<br />\nb",
  '<img src="a.jpg">\n',
  "<x-y>a</x-y>\n",
  "a\n{{var b}}",
])("leaves the markup %j alone", (html) => expect(descriptionHtml(html)).toBe(html));
