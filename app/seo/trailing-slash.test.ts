import { expect, test } from "vitest";
import { redirectBySlashRule } from "./trailing-slash";

function locationOf(path, rule, method = "GET") {
  const url = new URL(`http://shop.example${path}`);
  return redirectBySlashRule(new Request(url, { method }), url, rule)?.headers.get("location");
}

test.each([
  ["remove", "/en/about//?a=/", "/en/about?a=/"],
  ["remove", "/en/", "/en"],
  ["remove", "//other.example/", "/other.example"],
  ["remove", "/\\other.example/", "/other.example"],
  ["remove", "//", "/"],
  ["add", "/en?a=1", "/en/?a=1"],
  ["add", "/en/v1.2/notes", "/en/v1.2/notes/"],
  ["add", "/en/mug.html/", "/en/mug.html"],
  ["add", "//other.example/a", "/other.example/a/"],
])("%s sends %s to %s, and no further", (rule, from, to) => {
  expect([locationOf(from, rule), locationOf(to, rule)]).toEqual([to, undefined]);
});

test.each([
  ["ignore", "/en/about/", "GET"],
  ["remove", "/en/about/", "POST"],
  ["remove", "/en/about/_.data", "GET"],
  ["add", "/en/api/suggestions", "GET"],
])("%s leaves %s alone in a %s", (rule, path, method) => {
  expect(locationOf(path, rule, method)).toBeUndefined();
});
