import { expect, test } from "vitest";
import { placeOf } from "./flat-name";

const layouts = new Set(["_main", "_main.user", "_main.user.orders", "checkout"]);

test.each([
  ["_main._index", "_main", undefined],
  ["_main.product.$id", "_main", "product/:id"],
  ["_main.user.orders.$id", "_main.user.orders", ":id"],
  ["_main.user_.welcome", "_main", "user/welcome"],
  ["_main.docs.$", "_main", "docs/*"],
  ["_main.($page).(all)", "_main", ":page?/all?"],
  ["checkout-help", undefined, "checkout-help"],
  ["feed[.]xml", undefined, "feed.xml"],
  ["[_]status", undefined, "_status"],
])("puts %s inside %s, at %s", (name, parent, path) => {
  expect(placeOf(name, layouts)).toMatchObject({ parent, path, index: name.endsWith("_index") });
});
