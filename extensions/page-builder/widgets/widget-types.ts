/** A widget's class name without its backslashes, which exports double or lose. */
export const widgetKey = (type: string | undefined): string =>
  (type ?? "").replaceAll("\\", "").toLowerCase();

export const PRODUCT_LIST_WIDGET = "Magento\\CatalogWidget\\Block\\Product\\ProductsList";

export const BLOCK_WIDGET = "Magento\\Cms\\Block\\Widget\\Block";

export const LINK_WIDGETS = new Map([
  [widgetKey("Magento\\Catalog\\Block\\Product\\Widget\\Link"), "product"],
  [widgetKey("Magento\\Catalog\\Block\\Category\\Widget\\Link"), "category"],
  [widgetKey("Magento\\Cms\\Block\\Widget\\Page\\Link"), "page"],
]);
