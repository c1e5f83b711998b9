import type { ProductRecord, ScopedValues } from "../../catalog/records";
import type { ColorName } from "../art/palette";
import { STORE_VIEWS, type Language } from "../languages";
import { COLOR_NAMES, MATERIALS } from "./attributes";
import { CARE } from "./care";
import { categoryNames } from "./categories";
import { galleryOf } from "./gallery";
import type { DemoProduct, ShelvedProduct } from "./product";
import { slugOf } from "../../catalog/url-keys";
import { variantsOf, type DemoVariant } from "./variants";

type Fields = Omit<ProductRecord, "sku" | "storeView" | "row">;

const STOCK = 40;
const RELATED = 4;

function texts(
  { name, summary, details, material }: DemoProduct,
  language: Language,
): ScopedValues {
  const paragraphs = material ? [details, CARE[material]] : [details];
  return {
    name: name[language],
    urlKey: slugOf(name[language].replaceAll("’", " ")),
    shortDescription: `<p>${summary[language]}</p>`,
    description: paragraphs.map((paragraph) => `<p>${paragraph[language]}</p>`).join(""),
    metaDescription: summary[language],
  };
}

function photos(product: DemoProduct, color: ColorName): Fields {
  const [mainImage, ...additionalImages] = galleryOf(product, color).map(({ path }) => ({
    path,
    label: null,
  }));
  return { mainImage, additionalImages };
}

function offer({ discount, soldOut }: DemoProduct, sku: string, dollars: number): Fields {
  const inStock = soldOut !== true && !soldOut?.includes(sku);
  return {
    price: dollars * 100,
    specialPrice: discount ? Math.round(dollars * (1 - discount)) * 100 : null,
    quantity: inStock ? STOCK : 0,
    inStock,
  };
}

/** What depends on the product's type. */
function typeFields(product: DemoProduct, variants: DemoVariant[]): Fields {
  if (product.members) {
    const members = Object.entries(product.members).map(([sku, quantity]) => ({ sku, quantity }));
    return { type: "grouped", members };
  }
  if (typeof product.price !== "number" || variants.length > 0) {
    return {
      type: "configurable",
      variants: variants.map(({ sku, selection }) => ({ sku, selection })),
    };
  }
  return {
    type: product.virtual ? "virtual" : "simple",
    ...offer(product, product.sku, product.price),
  };
}

function attributes(
  { colors, material }: DemoProduct,
  variants: DemoVariant[],
): Fields["attributes"] {
  if (!material) return {};
  const color = variants.length > 0 ? [] : [COLOR_NAMES[colors[0]].en];
  return { color, material: [MATERIALS[material].en] };
}

function inBothLanguages(sku: string, english: Fields, french: ScopedValues): ProductRecord[] {
  return [
    { sku, storeView: STORE_VIEWS.en, row: 0, ...english },
    { sku, storeView: STORE_VIEWS.fr, row: 0, ...french },
  ];
}

function variantRecords(product: DemoProduct, variant: DemoVariant): ProductRecord[] {
  const { sku, name, color, price, selection } = variant;
  const values = Object.entries(selection).map(([code, value]): [string, string[]] => [
    code,
    [value],
  ]);
  const english: Fields = {
    name: name.en,
    visibility: "none",
    attributes: Object.fromEntries(values),
    ...photos(product, color),
    ...offer(product, sku, price),
  };
  return inBothLanguages(sku, english, { name: name.fr });
}

/** Each product is related to those that follow it, which are from its shelf or the next. */
export function productRecords(products: ShelvedProduct[]): ProductRecord[] {
  const skus = [...products, ...products].map(({ sku }) => sku);
  const records = products.flatMap((product, index) => {
    const variants = variantsOf(product);
    const english: Fields = {
      ...texts(product, "en"),
      ...photos(product, product.colors[0]),
      ...typeFields(product, variants),
      attributes: attributes(product, variants),
      categories: [
        categoryNames(product.category),
        ...(product.gift ? [categoryNames("gifts")] : []),
      ],
      relatedSkus: skus.slice(index + 1, index + 1 + RELATED),
    };
    return [
      ...variants.flatMap((variant) => variantRecords(product, variant)),
      ...inBothLanguages(product.sku, english, texts(product, "fr")),
    ];
  });
  return records.map((record, index) => ({ ...record, row: index + 1 }));
}
