import { expect, test, vi } from "vitest";
import { assemble } from "../../../app/wysiwyg/assemble";
import { magentoDialect } from "../dialect";
import { MagentoWidgetLoader } from "./loader";
import { PRODUCT_LIST_WIDGET } from "./widget-types";

test("a page and its blocks resolve twenty product lists between them, and the next page its own", async () => {
  const warn = vi.fn();
  const lists = `{{widget type="${PRODUCT_LIST_WIDGET}"}}`.repeat(15);
  const loaders = {
    MagentoWidget: new MagentoWidgetLoader(warn),
    Content: { block: async () => ({ identifier: "more", content: lists }) },
  };
  const config = { shop: { url: "https://shop.test" } };
  const type = { ...magentoDialect({ config, loaders }, {}), name: "Test", shortcodes: [] };
  const context = { policy: { origins: [], iframeHosts: [] }, warn, nodeTypes: new Map() };

  expect((await assemble(`${lists}{{block id="more"}}`, type, context)).data).toHaveLength(20);
  expect((await assemble(lists, type, context)).data).toHaveLength(15);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("more than 20 product lists")]]);
});
