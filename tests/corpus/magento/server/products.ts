import { ATTRIBUTE_IDS } from "./luma";
import { BASE, convert, internal, money, uid } from "./values";

export const find = ({ data }, sku) => data.products.get(sku.toLowerCase());

export const childrenOf = (product, context) =>
  product.children.map((sku) => find(context, sku)).filter((child) => child.enabled);

export const isInStock = (product, context) =>
  product.children.length > 0
    ? childrenOf(product, context).some((child) => child.stock > 0)
    : product.stock > 0;

/** In the base currency. */
export function pricesOf(product, context) {
  if (product.children.length === 0) return [product.special ?? product.price];
  return childrenOf(product, context).map((child) => child.special ?? child.price);
}

/** Its own categories, and the anchors above them. */
export function categoriesOf(product, { data }) {
  const own = data.categories.filter(({ id }) => product.categoryIds.includes(id));
  const above = ({ parent }) => (parent ? [parent, ...above(parent)] : []);
  return [...new Set([...own.flatMap(above).filter((each) => each.is_anchor), ...own])];
}

export const optionUid = (code, value) => uid(`configurable/${ATTRIBUTE_IDS[code]}/${value}`);

export const attributeOf = ({ data }, code) =>
  data.attributes.find((a) => a.attribute_code === code);

export const selectionOf = (variant, context) =>
  Object.keys(ATTRIBUTE_IDS).map((code) => {
    const { label, options } = attributeOf(context, code);
    const option = options.find(({ value }) => value === variant.values[code][0]);
    return { code, attribute: label, label: option.label, uid: optionUid(code, option.value) };
  });

function imageOf(file, label) {
  const url = file
    ? `${BASE}media/catalog/product/cache/e594b79cbfbeb6488381857e5a9b6158${file}`
    : `${BASE}static/version1657528675/frontend/Magento/luma/en_US/Magento_Catalog/images/product/placeholder/image.jpg`;
  return { __typename: "ProductImage", url, label };
}

function priceRangeOf(product, context) {
  if (product.isBroken) throw internal();
  const finals = pricesOf(product, context);
  const at = (final) => ({
    final_price: money(convert(final, context), context),
    regular_price: money(convert(product.special ? product.price : final, context), context),
  });
  return { minimum_price: at(Math.min(...finals)), maximum_price: at(Math.max(...finals)) };
}

function optionsOf(product, context) {
  const variants = childrenOf(product, context);
  return Object.keys(ATTRIBUTE_IDS).map((code, index) => ({
    attribute_code: code,
    label: attributeOf(context, code).label,
    position: 1 - index,
    values: attributeOf(context, code)
      .options.filter(({ value }) =>
        variants.some((variant) => variant.values[code].includes(value)),
      )
      .map(({ value, label }) => ({
        uid: optionUid(code, value),
        label,
        swatch_data: {
          __typename: code === "color" ? "ColorSwatchData" : "TextSwatchData",
          value: context.data.swatches.get(label) ?? label,
        },
      })),
  }));
}

/** A `ProductInterface`. */
export function productNode(product, context) {
  const node = (each) => productNode(each, context);
  const { productSuffix } = context.store;
  return {
    __typename: `${product.type}Product`,
    uid: uid(product.id),
    sku: product.sku,
    name: product.name,
    url_key: product.urlKey,
    url_suffix: productSuffix,
    url_rewrites:
      product.visibility === "none" ? [] : [{ url: product.urlKey + (productSuffix ?? "") }],
    updated_at: "2022-07-11 08:30:00",
    stock_status: () => (isInStock(product, context) ? "IN_STOCK" : "OUT_OF_STOCK"),
    description: { html: product.description },
    short_description: { html: "" },
    image: imageOf(product.images[0], product.name),
    small_image: imageOf(product.images[0], product.name),
    media_gallery: () =>
      product.images.map((file, index) => ({
        ...imageOf(file, null),
        position: index + 1,
        disabled: false,
      })),
    price_range: () => priceRangeOf(product, context),
    categories: () =>
      categoriesOf(product, context)
        .filter(({ parent }) => parent)
        .map(({ uid, level }) => ({ __typename: "CategoryTree", uid, level })),
    related_products: () => product.related.map((sku) => node(find(context, sku))),
    configurable_options: () => optionsOf(product, context),
    // By default, Magento shows nothing that is out of stock.
    variants: () =>
      childrenOf(product, context)
        .filter(({ stock }) => stock > 0)
        .map((variant) => ({ attributes: selectionOf(variant, context), product: node(variant) })),
    items: () =>
      childrenOf(product, context).map((member, position) => ({
        qty: 0,
        position,
        product: node(member),
      })),
  };
}
