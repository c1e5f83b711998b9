import { existsSync } from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";
import { sharedData } from "../../../support/requirements";
import { readShared, recordedData } from "../recordings";
import { fromUid } from "./values";

export const readCsv = (name: string) => parse(readShared(`luma/${name}.csv`), { columns: true });

export const ATTRIBUTE_IDS = { color: 93, size: 144 };

/** Luma's export has only configurable products, so one of each other kind is added. */
const OTHERS = [
  { sku: "BOTTLE", name: "Trail Bottle&trade;", price: 7 },
  { sku: "STRAP-S", name: "Short Strap", price: 14, visibility: "none" },
  { sku: "STRAP-L", name: "Long Strap", price: 17, visibility: "none" },
  { sku: "STRAPS", name: "Set of Straps", type: "Grouped", children: ["STRAP-S", "STRAP-L"] },
  { sku: "CLASS", name: "Online Yoga Class", price: 20, type: "Virtual" },
  { sku: "KIT", name: "Companion Kit", price: 61, type: "Bundle" },
  { sku: "SPARE", name: "Spare Lid", price: 3, visibility: "search" },
];

/** The filterable attributes, with the ids that their options had in the recorded store. */
function readAttributes() {
  const { aggregations } = recordedData("products-returns-products-without-filters").products;
  return aggregations.filter(({ attribute_code }) => !/^(price|category_id)$/.test(attribute_code));
}

function readSwatches() {
  const { items } = recordedData("productdetails-returns-product-details-without-filters").products;
  const values = items.flatMap((item) => item.configurable_options ?? []).flatMap((o) => o.values);
  return new Map(values.map(({ label, swatch_data }) => [label, swatch_data?.value]));
}

function flatten(node, parent = null) {
  const category = {
    ...node,
    id: Number(fromUid(node.uid)),
    parent,
    names: parent ? `${parent.names}/${node.name}` : node.name,
    is_anchor: node.is_anchor ?? 1,
  };
  return [category, ...(node.children ?? []).flatMap((child) => flatten(child, category))];
}

function valuesOf(row, attributes) {
  const given = new Map(row.additional_attributes.split(",").map((pair) => pair.split("=")));
  const entries = attributes.map(({ attribute_code: code, options }) => {
    const labels = (given.get(code) ?? "").toLowerCase().split("|");
    const wanted = labels.map((label) => ({ yes: "1", no: "0" })[label] ?? label);
    return [
      code,
      options.filter((o) => wanted.includes(o.label.toLowerCase())).map((o) => o.value),
    ];
  });
  return Object.fromEntries(entries);
}

/** The export names photos that it lacks, and Magento's import leaves those out. */
const isOnDisk = (file) =>
  file && existsSync(path.join(sharedData, "luma/media/catalog/product", file));

const slug = (name) => name.toLowerCase().replace(/&\w+;/g, "").trim().replace(/\W+/g, "-");

let cached;

function read() {
  const attributes = readAttributes();
  const [root] = recordedData("categorylist-should-return-list-of-all-categories").categories.items;
  const categories = flatten(root);
  const rows = readCsv("products").map((row) => ({
    sku: row.sku,
    name: row.name,
    type: row.product_type === "configurable" ? "Configurable" : "Simple",
    visibility: row.visibility.startsWith("Not") ? "none" : "both",
    price: Number(row.price),
    description: row.description,
    images: [row.base_image, ...row.additional_images.split(",")].filter(isOnDisk),
    categoryIds: categories
      .filter((c) => row.categories.split(",").includes(c.names))
      .map((c) => c.id),
    values: valuesOf(row, attributes),
    children: [...row.configurable_variations.matchAll(/sku=([^,]+)/g)].map((match) => match[1]),
  }));
  const defaults = { type: "Simple", visibility: "both", description: "", images: [], values: {} };
  const others = OTHERS.map((other) => ({ ...defaults, categoryIds: [5], children: [], ...other }));
  const products = [...others, ...rows].map((product, index) => ({
    ...product,
    id: index + 1,
    urlKey: slug(product.name),
    related: product.sku === "MH01" ? ["MP04", "BOTTLE"] : [],
    stock: 100,
    enabled: true,
  }));
  return { attributes, swatches: readSwatches(), categories, products };
}

/** Luma's sample products, in the recorded store's categories. Each call gives products of its own. */
export function loadLuma() {
  cached ??= read();
  const products = new Map(
    cached.products.map((product) => [product.sku.toLowerCase(), { ...product }]),
  );
  return { ...cached, products, categories: [...cached.categories] };
}
