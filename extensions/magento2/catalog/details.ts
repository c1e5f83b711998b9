import { excerptOf } from "devanture/commerce";
import type { GroupMember, ProductDetails, Variant } from "devanture/commerce";
import { z } from "zod";
import { idOf, label, listOf, optionalLabel, optionalText } from "../client/fields";
import { Operation } from "../client/operation";
import { AGGREGATIONS, aggregations, type Aggregation } from "./aggregations";
import { inStock, MINIMUM_PRICE, priceRange } from "./card";
import { GALLERY, galleryFields, IMAGE, image, toGallery } from "./images";

const html = z
  .object({ html: optionalText })
  .nullish()
  .transform((given) => given?.html ?? null);

const offer = { sku: z.string(), stock_status: inStock, price_range: priceRange };

const variant = z.object({
  attributes: listOf(z.object({ code: z.string(), uid: z.string() })),
  product: galleryFields.extend(offer).nullable(),
});

const member = z.object({
  qty: z.number().nullish(),
  position: z.number().nullish(),
  product: z.object({ ...offer, name: label, small_image: image }).nullable(),
});

const details = galleryFields.extend({
  sku: z.string(),
  description: html,
  short_description: html,
  meta_title: optionalLabel,
  meta_description: optionalLabel,
  categories: listOf(z.object({ uid: z.string(), level: z.number().nullish() })),
  related_products: listOf(z.object({ sku: z.string() })),
  variants: listOf(variant),
  items: listOf(member),
});

export type MagentoDetails = z.output<typeof details>;

const OFFER = `sku stock_status price_range { ${MINIMUM_PRICE} }`;

/** Each Magento has attributes of its own, and only aggregations name them all with their labels. */
export const PRODUCT_DETAILS = new Operation({
  text: `query ProductDetails($sku: String!, $search: String) {
    products(filter: { sku: { eq: $sku } }, search: $search) {
      ${AGGREGATIONS}
      items {
        sku description { html } short_description { html } meta_title meta_description ${GALLERY}
        categories { uid level }
        related_products { sku }
        ... on ConfigurableProduct { variants { attributes { code uid } product { ${OFFER} ${GALLERY} } } }
        ... on GroupedProduct { items { qty position product { ${OFFER} name small_image ${IMAGE} } } }
      }
    }
  }`,
  data: z
    .object({ products: z.object({ aggregations, items: listOf(details) }) })
    .transform(({ products }) => products),
  isPublic: true,
  tolerates: ({ path }) => path.includes("related_products"),
});

function toVariants({ variants }: MagentoDetails): Variant[] {
  return variants.flatMap(({ attributes, product }) => {
    if (!product) return [];
    return {
      sku: product.sku,
      selection: attributes.map(({ code, uid }) => ({ code, value: idOf(uid) })),
      price: product.price_range,
      inStock: product.stock_status,
      gallery: toGallery(product),
    };
  });
}

function toMembers({ items }: MagentoDetails): GroupMember[] {
  const ordered = items.toSorted((a, b) => (a.position ?? 0) - (b.position ?? 0));
  return ordered.flatMap(({ qty, product }) => {
    if (!product) return [];
    return {
      sku: product.sku,
      name: product.name,
      price: product.price_range,
      inStock: product.stock_status,
      image: product.small_image,
      defaultQuantity: Math.round(qty ?? 0),
    };
  });
}

export function toDetails(
  product: MagentoDetails,
  attributes: Aggregation[],
): Omit<ProductDetails, "alternates"> {
  const { description, short_description } = product;
  const chosen = new Set(product.variants[0]?.attributes.map(({ code }) => code));
  return {
    description,
    shortDescription: short_description,
    metaTitle: product.meta_title,
    metaDescription:
      product.meta_description ?? (excerptOf(description ?? short_description ?? "") || null),
    gallery: toGallery(product),
    attributes: attributes
      .filter(({ code, isYesOrNo }) => !isYesOrNo && !chosen.has(code))
      .map(({ code, label, options }) => ({ code, label, values: options.map((o) => o.label) })),
    variants: toVariants(product),
    members: toMembers(product),
    relatedSkus: product.related_products.map(({ sku }) => sku),
    // Magento lists the anchor categories above the product's own too.
    categoryIds: product.categories
      .toSorted((a, b) => (b.level ?? 0) - (a.level ?? 0))
      .map(({ uid }) => idOf(uid)),
  };
}
