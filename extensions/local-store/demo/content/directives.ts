import type { Picture } from "../pictures";

export function mediaUrl({ path }: Picture): string {
  return `{{media url=${path}}}`;
}

export function storeUrl(path: string): string {
  return `{{store url='${path}'}}`;
}

/** The value of `data-background-images`: JSON with its quotes escaped. */
export function backgroundImages(desktop?: Picture, mobile?: Picture): string {
  const images = {
    desktop_image: desktop && mediaUrl(desktop),
    mobile_image: mobile && mediaUrl(mobile),
  };
  return JSON.stringify(images).replaceAll('"', '\\"');
}

const CONDITION = "Magento\\CatalogWidget\\Model\\Rule\\Condition";

/** A widget that lists these products, in this order. */
export function productList(skus: string[], template: string): string {
  const conditions = JSON.stringify({
    "1": { type: `${CONDITION}\\Combine`, aggregator: "all", value: "1", new_child: "" },
    "1--1": {
      type: `${CONDITION}\\Product`,
      attribute: "sku",
      operator: "()",
      value: skus.join(","),
    },
  });
  const parameters = {
    type: "Magento\\CatalogWidget\\Block\\Product\\ProductsList",
    template,
    show_pager: "0",
    products_count: String(skus.length),
    condition_option: "sku",
    condition_option_value: skus.join(","),
    conditions_encoded: conditions
      .replaceAll("{", "^[")
      .replaceAll("}", "^]")
      .replaceAll('"', "`")
      .replaceAll("\\", "|"),
    sort_order: "position_by_sku",
  };
  const pairs = Object.entries(parameters).map(([name, value]) => `${name}="${value}"`);
  return `{{widget ${pairs.join(" ")}}}`;
}
