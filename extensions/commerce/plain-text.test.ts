import { expect, test } from "vitest";
import { excerptOf } from "./plain-text";

test.each([
  '{{widget a="{{category key="garden"}}" b="2"}}',
  '{{widget type="A"}',
  '{{store url="a"',
])("an excerpt holds no piece of %s", (directive) => {
  expect(excerptOf(`<p>Before ${directive}</p><p>after</p>`)).toBe("Before after");
});
