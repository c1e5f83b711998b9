import { createElement, findElements, getAttribute, pathOf } from "devanture/wysiwyg";
import type { HtmlElement } from "devanture/wysiwyg";
import { PRODUCT_LIST_WIDGET } from "../widgets/widget-types";
import { hasClass } from "./parts";

/** A product that Magento drew. It has a SKU only if it could be added to the cart. */
export interface RenderedProduct {
  sku?: string;
  path?: string;
}

function identify(item: HtmlElement): RenderedProduct {
  const [form] = findElements(item, (each) => getAttribute(each, "data-product-sku") !== undefined);
  const [link] = findElements(item, (each) => hasClass(each, "product-item-link"));
  const href = link && getAttribute(link, "href");
  return { sku: form && getAttribute(form, "data-product-sku"), path: href && pathOf(href) };
}

/** Magento's API gives a product list as its own theme's HTML. This turns it back into a widget. */
export function recoverProductList(element: HtmlElement): HtmlElement | undefined {
  if (element.tagName !== "ol" || !hasClass(element, "product-items")) return undefined;
  const isItem = (each: HtmlElement): boolean => hasClass(each, "product-item");
  const products = findElements(element, isItem, (each) => !isItem(each))
    .map(identify)
    .filter(({ sku, path }) => sku ?? path);
  if (products.length === 0) return undefined;
  return createElement("widget", { type: PRODUCT_LIST_WIDGET, rendered: JSON.stringify(products) });
}
