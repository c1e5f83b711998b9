import { expect, test } from "vitest";
import { addressOf } from "./directives";

test("shows a lone store directive as its path, and any other address as it is", () => {
  expect(addressOf("{{store url='lamps.html'}}")).toBe("/lamps.html");
  expect(addressOf('{{store direct_url="/about-us"}}')).toBe("/about-us");
  for (const href of ["", "/a", "{{store url='a'}}#b", "{{store url='a' _query_b='c'}}"]) {
    expect(addressOf(href)).toBe(href);
  }
});
