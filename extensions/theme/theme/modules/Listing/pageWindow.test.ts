import pageWindow from "theme/modules/Listing/pageWindow";
import { expect, test } from "vitest";

test.each([
  [1, 2, [1, 2]],
  [1, 7, [1, 2, null, 7]],
  [4, 7, [1, 2, 3, 4, 5, 6, 7]],
  [50, 100, [1, null, 49, 50, 51, null, 100]],
  [100, 100, [1, null, 99, 100]],
])("page %i of %i links to %j", (page, pageCount, pages) => {
  expect(pageWindow(page, pageCount)).toEqual(pages);
});
