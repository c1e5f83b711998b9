import { expect, test } from "vitest";
import { rewriterFor } from "./links";

const rewrite = rewriterFor(
  {
    base_url: "http://admin.example/",
    secure_base_link_url: "https://admin.example/default/",
    base_media_url: "https://cdn.example/pub/media/",
    base_static_url: "https://admin.example/static/version12/",
  },
  { shop: { url: "https://shop.example/en" }, pathOf: (url) => `/${url.replace(/\/$/, "")}` },
);

test.each([
  ['href="https://admin.example/default/about-us/"', 'href="https://shop.example/about-us"'],
  [
    'href="http://admin.example/bags.html?p=2#top"',
    'href="https://shop.example/bags.html?p=2#top"',
  ],
  ['href="https://admin.example/"', 'href="https://shop.example/"'],
  [
    'href="https&#x3A;&#x2F;&#x2F;admin.example&#x2F;a&#x2F;b.html"',
    'href="https://shop.example/a/b.html"',
  ],
  [
    "url(https://cdn.example/pub/media/wysiwyg/a.jpg)",
    "url(https://shop.example/media/wysiwyg/a.jpg)",
  ],
  [
    "{\\&quot;a\\&quot;:\\&quot;https://cdn.example/pub/media/a.jpg\\&quot;}",
    "{\\&quot;a\\&quot;:\\&quot;https://shop.example/media/a.jpg\\&quot;}",
  ],
])("moves %s to the shop", (html, expected) => {
  expect(rewrite(html)).toBe(expected);
});

test.each([
  "https://admin.example.org/a",
  "https://adminXexample/a",
  "https://admin.example/static/version13/frontend/logo.svg",
])("leaves %s as it is", (url) => {
  expect(rewrite(url)).toBe(url);
});
