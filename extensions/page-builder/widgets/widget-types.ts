/** A widget's class name without its backslashes, which exports double or lose. */
export const widgetKey = (type: string | undefined): string =>
  (type ?? "").replaceAll("\\", "").toLowerCase();

export const PRODUCT_LIST_WIDGET = "Magento\\CatalogWidget\\Block\\Product\\ProductsList";

export const BLOCK_WIDGET = "Magento\\Cms\\Block\\Widget\\Block";

export const LINK_WIDGET_TYPES = {
  product: "Magento\\Catalog\\Block\\Product\\Widget\\Link",
  category: "Magento\\Catalog\\Block\\Category\\Widget\\Link",
  page: "Magento\\Cms\\Block\\Widget\\Page\\Link",
};

export const LINK_WIDGETS = new Map(
  Object.entries(LINK_WIDGET_TYPES).map(([kind, type]) => [widgetKey(type), kind]),
);
