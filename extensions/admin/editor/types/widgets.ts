import { BLOCK_WIDGET, PRODUCT_LIST_WIDGET } from "devanture/page-builder/format";
import { widget } from "../model/directives";
import type { Markup } from "../model/markup";
import { readChoice, writeChoice } from "../model/product-choice";
import { CAROUSEL, carouselFields } from "./banner";
import { andThen, attribute, setWidgetParams, widgetParam } from "./bindings";
import type { TypeDefinition } from "./definition";
import { alignment, box } from "./style-fields";
import { BORDER, contentType, div } from "./template";

const GRID = "Magento_CatalogWidget::product/widget/content/grid.phtml";
const SLIDING = "Magento_PageBuilder::catalog/product/widget/content/carousel.phtml";

const SORT_ORDERS = {
  position: "As in the category",
  position_by_sku: "As chosen",
  date_newest_top: "Newest first",
  date_oldest_top: "Oldest first",
  name_ascending: "Name, A to Z",
  name_descending: "Name, Z to A",
  sku_ascending: "SKU, ascending",
  sku_descending: "SKU, descending",
  price_low_to_high: "Lowest price first",
  price_high_to_low: "Highest price first",
  low_stock_first: "Lowest stock first",
  high_stock_first: "Highest stock first",
};

const conditions = widgetParam("conditions_encoded");

/** Magento's own editor fills its form from the two `condition_option` parameters. */
function setConditions(markup: Markup, encoded: string): void {
  const before = readChoice(conditions.read(markup, "desktop"));
  const choice = readChoice(encoded);
  const values = "values" in choice ? choice.values : undefined;
  setWidgetParams(markup, {
    condition_option: values ? choice.by : "condition",
    condition_option_value: values?.join(",") ?? "",
    conditions_encoded: encoded,
  });
  if (choice.by !== before.by) {
    setWidgetParams(markup, { sort_order: choice.by === "sku" ? "position_by_sku" : "position" });
  }
  const count = Number(widgetParam("products_count").read(markup, "desktop"));
  if (choice.by === "sku" && choice.values.length > count) {
    setWidgetParams(markup, { products_count: String(choice.values.length) });
  }
}

function setAppearance(markup: Markup, appearance: string): void {
  const slides = appearance === "carousel";
  setWidgetParams(markup, { template: slides ? SLIDING : GRID });
  if (!slides) return;
  markup.setAttributes("main", {
    ...CAROUSEL,
    "data-carousel-mode": "default",
    ...markup.attributes("main"),
  });
}

const isCarousel = (markup: Markup): boolean =>
  markup.attribute("main", "data-appearance") === "carousel";

export const products: TypeDefinition = {
  name: "products",
  label: "Products",
  template: div(
    { ...contentType("products", "grid"), style: BORDER },
    widget({
      type: PRODUCT_LIST_WIDGET,
      template: GRID,
      show_pager: "0",
      products_count: "4",
      condition_option: "condition",
      condition_option_value: "",
      type_name: "Catalog Products List",
      conditions_encoded: writeChoice({ by: "all" }),
      sort_order: "date_newest_top",
    }),
  ),
  fields: {
    Content: [
      { label: "Products to show", control: "products", ...conditions, write: setConditions },
      { label: "How many", control: "number", max: 100, ...widgetParam("products_count") },
      { label: "Order", control: "select", options: SORT_ORDERS, ...widgetParam("sort_order") },
      {
        label: "Appearance",
        control: "select",
        options: { grid: "Grid", carousel: "Carousel" },
        ...andThen(attribute("main", "data-appearance"), setAppearance),
      },
      ...carouselFields.map((field) => ({ ...field, applies: isCarousel })),
    ],
    ...box(),
  },
};

function setBlock(markup: Markup, id: string): void {
  const template = "widget/static_block/default.phtml";
  const fresh = widget({
    type: BLOCK_WIDGET,
    template,
    block_id: id,
    type_name: "CMS Static Block",
  });
  if (widgetParam("block_id").applies?.(markup)) setWidgetParams(markup, { block_id: id });
  else markup.setInner("main", fresh);
}

export const block: TypeDefinition = {
  name: "block",
  label: "Block",
  standsAlone: true,
  template: div({ ...contentType("block"), style: BORDER }),
  summary: (markup) => widgetParam("block_id").read(markup, "desktop"),
  fields: {
    Content: [
      { label: "Block", control: "block", read: widgetParam("block_id").read, write: setBlock },
      alignment(),
    ],
    ...box(),
  },
};
