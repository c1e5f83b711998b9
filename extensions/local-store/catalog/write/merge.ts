import { fromJson, toJson } from "../../database/json";
import type { Flag, LinkKind, LinkRow, ProductRow, ValuesRow } from "../../database/schema";
import type { ProductRecord } from "../records";
import { DEFAULT_VIEW } from "../store-views";

/** A field that is absent keeps its stored value, and null clears it. */
const kept = <T>(given: T | undefined, stored: T): T => (given === undefined ? stored : given);

const flag = (value: boolean): Flag => (value ? 1 : 0);

export function blankProduct(
  identity: Pick<
    ProductRow,
    "id" | "sku" | "position" | "demo" | "revision" | "updatedAt" | "createdAt"
  >,
): ProductRow {
  return {
    id: identity.id,
    sku: identity.sku,
    type: "simple",
    position: identity.position,
    demo: identity.demo,
    quantity: null,
    inStock: 1,
    manageStock: 1,
    reservedQuantity: null,
    minQuantity: null,
    maxQuantity: null,
    quantityStep: null,
    weight: null,
    taxClass: null,
    categoryIds: "[]",
    mainImage: "null",
    additionalImages: "[]",
    optionLabels: "{}",
    revision: identity.revision,
    updatedAt: identity.updatedAt,
    createdAt: identity.createdAt,
  };
}

export function mergeProduct(
  stored: ProductRow,
  record: ProductRecord,
  categoryIds: number[] | undefined,
): ProductRow {
  const { mainImage, additionalImages, optionLabels } = record;
  return {
    ...stored,
    type: record.type ?? stored.type,
    quantity: kept(record.quantity, stored.quantity),
    inStock: flag(record.inStock ?? stored.inStock === 1),
    manageStock: flag(record.manageStock ?? stored.manageStock === 1),
    reservedQuantity: kept(record.reservedQuantity, stored.reservedQuantity),
    minQuantity: kept(record.minQuantity, stored.minQuantity),
    maxQuantity: kept(record.maxQuantity, stored.maxQuantity),
    quantityStep: kept(record.quantityStep, stored.quantityStep),
    weight: kept(record.weight, stored.weight),
    taxClass: kept(record.taxClass, stored.taxClass),
    categoryIds: categoryIds ? toJson(categoryIds) : stored.categoryIds,
    mainImage: mainImage === undefined ? stored.mainImage : toJson(mainImage),
    additionalImages: additionalImages ? toJson(additionalImages) : stored.additionalImages,
    optionLabels: optionLabels ? toJson(optionLabels) : stored.optionLabels,
  };
}

export function blankValues(id: number, productId: number, storeView: string): ValuesRow {
  return {
    id,
    productId,
    storeView,
    name: null,
    urlKey: null,
    urlKeyDerived: 0,
    enabled: null,
    visibility: null,
    price: null,
    specialPrice: null,
    specialFrom: null,
    specialTo: null,
    attributes: "{}",
    metaTitle: null,
    metaDescription: null,
    shortDescription: null,
    description: null,
  };
}

export function mergeValues(stored: ValuesRow, record: ProductRecord): ValuesRow {
  const isDefault = stored.storeView === DEFAULT_VIEW;
  const enabled = typeof record.enabled === "boolean" ? flag(record.enabled) : record.enabled;
  const attributes = Object.entries({ ...fromJson(stored.attributes), ...record.attributes });
  return {
    ...stored,
    name: kept(record.name, stored.name) || null,
    urlKey: kept(record.urlKey, stored.urlKey) || null,
    urlKeyDerived: record.urlKey === undefined ? stored.urlKeyDerived : 0,
    enabled: kept(enabled, stored.enabled) ?? (isDefault ? 1 : null),
    visibility: kept(record.visibility, stored.visibility) ?? (isDefault ? "both" : null),
    price: kept(record.price, stored.price),
    specialPrice: kept(record.specialPrice, stored.specialPrice),
    specialFrom: kept(record.specialFrom, stored.specialFrom),
    specialTo: kept(record.specialTo, stored.specialTo),
    attributes: toJson(Object.fromEntries(attributes.filter(([, values]) => values.length > 0))),
    metaTitle: kept(record.metaTitle, stored.metaTitle),
    metaDescription: kept(record.metaDescription, stored.metaDescription),
    shortDescription: kept(record.shortDescription, stored.shortDescription),
    description: kept(record.description, stored.description),
  };
}

interface Target {
  sku: string;
  selection?: Record<string, string>;
  quantity?: number;
}

export function mergeLinks(productId: number, stored: LinkRow[], record: ProductRecord): LinkRow[] {
  const merge = (kind: LinkKind, targets: Target[] | undefined): LinkRow[] => {
    if (!targets) return stored.filter((link) => link.kind === kind);
    const once = new Map(targets.map((target) => [target.sku, target]));
    return [...once.values()].map(({ sku, selection, quantity }, position) => ({
      productId,
      kind,
      position,
      targetSku: sku,
      selection: selection ? toJson(selection) : null,
      quantity: quantity ?? null,
    }));
  };
  const targets = (skus?: string[]): Target[] | undefined => skus?.map((sku) => ({ sku }));
  // In the order in which they are loaded, so that the two lists can be compared.
  return [
    ...merge("crossSell", targets(record.crossSellSkus)),
    ...merge("member", record.members),
    ...merge("related", targets(record.relatedSkus)),
    ...merge("upsell", targets(record.upsellSkus)),
    ...merge("variant", record.variants),
  ];
}
