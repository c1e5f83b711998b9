import { batches } from "../../database/batches";
import type { ValuesRow } from "../../database/schema";
import type { ProductRecord } from "../records";
import { DEFAULT_VIEW } from "../store-views";
import {
  CHILD_KINDS,
  groupsSellingVariants,
  loadProducts,
  PARENT_TYPES,
  valuesIn,
} from "../stored/products";
import type { StoredProduct } from "../stored/products";
import { rowOf, type Draft } from "./draft";
import { remarksOn, type Effect, type Field } from "./remarks";

const OVERRIDABLE = ["price", "specialPrice", "enabled", "visibility"] as const;

const isScoped = (field: string, values: ValuesRow): field is keyof ValuesRow => field in values;

/** A default value that has changed, where some store view had one of its own. */
interface Overridden {
  sku: string;
  row: number;
  field: (typeof OVERRIDABLE)[number];
}

/** The values of a parent's own row that shoppers never get. */
interface ParentValues {
  sku: string;
  row: number;
  view: string;
  childSkus: string[];
  price?: number | null;
  specialPrice?: number | null;
  taxClass?: string | null;
}

/** Warns of values that are saved, but that shoppers won't get as the merchant may expect. */
export class EffectCheck {
  readonly #draft: Draft;
  readonly #parents: ParentValues[] = [];
  /** The default prices just written, which spare reading most variants back. */
  readonly #prices = new Map<string, number | null>();
  readonly #overridden: Overridden[] = [];
  /** Configurable products that the change takes off sale. */
  readonly #withdrawn: { id: number; sku: string; row: number; field: Field }[] = [];

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** `product` has the record applied, and `before` is what it was. */
  note(record: ProductRecord, product: StoredProduct, before: StoredProduct | undefined): void {
    const { row } = product;
    const view = record.storeView ?? DEFAULT_VIEW;
    const values = valuesIn(product, [view]);
    const former = before && valuesIn(before, [view]);
    const changed: Effect["changed"] = (...fields) =>
      fields.some((field) =>
        isScoped(field, values)
          ? values[field] !== (former?.[field] ?? null)
          : row[field] !== (before?.row[field] ?? null),
      );
    const effect = { record, product, row, values, before: before?.row, changed };

    for (const [field, message] of remarksOn(effect)) this.#warn(record, field, message);
    if (PARENT_TYPES.includes(row.type)) this.#noteParent(effect, view);
    else if (view === DEFAULT_VIEW) this.#prices.set(row.sku, values.price);
    if (before && view === DEFAULT_VIEW) this.#noteOverrides(effect);
  }

  /** Once every record has come, since a row may be above those that settle it. */
  async finish(): Promise<void> {
    for await (const some of batches(this.#overridden)) {
      const skus = [...new Set(some.map(({ sku }) => sku))];
      const products = await loadProducts(this.#draft.trx, "sku", skus, { brief: true });
      for (const overridden of some) this.#checkOverrides(overridden, products.get(overridden.sku));
    }
    for (const { id, field, ...product } of this.#withdrawn) {
      const groups = await groupsSellingVariants(this.#draft.trx, id);
      const message = `is off sale, but its variants still sell in ${groups.join(" and ")}. To stop that, set theirs too.`;
      if (groups.length > 0) this.#warn(product, field, message);
    }
    for await (const parents of batches(this.#parents.filter((one) => !this.#hasTheirPrice(one)))) {
      const skus = [...new Set(parents.flatMap(({ childSkus }) => childSkus))];
      const children = await loadProducts(this.#draft.trx, "sku", skus, { brief: true });
      for (const parent of parents) {
        this.#checkParent(
          parent,
          parent.childSkus.flatMap((sku) => children.get(sku) ?? []),
        );
      }
    }
  }

  #noteParent({ record, product, row, values, before, changed }: Effect, view: string): void {
    const isOff = { enabled: !values.enabled, inStock: !row.inStock };
    const field = (["enabled", "inStock"] as const).find((one) => isOff[one] && changed(one));
    if (field && before) this.#withdrawn.push({ id: row.id, sku: row.sku, row: record.row, field });

    const given = {
      price: changed("price") ? values.price : null,
      specialPrice: changed("specialPrice") ? values.specialPrice : null,
      taxClass: before && changed("taxClass") ? row.taxClass : null,
    };
    // Magento may write a price of 0 on a parent's row.
    if (!given.price && !given.specialPrice && !given.taxClass) return;
    const childSkus = product.links
      .filter(({ kind }) => CHILD_KINDS.includes(kind))
      .map(({ targetSku }) => targetSku);
    this.#parents.push({ sku: record.sku, row: record.row, view, childSkus, ...given });
  }

  #hasTheirPrice({ view, childSkus, price, specialPrice, taxClass }: ParentValues): boolean {
    if (view !== DEFAULT_VIEW || specialPrice || taxClass) return false;
    return price === Math.min(...childSkus.map((sku) => this.#prices.get(sku) ?? NaN));
  }

  #checkParent(parent: ParentValues, children: StoredProduct[]): void {
    const [first] = children;
    if (!first) return;
    const advice = `of its variants or members, so this one isn't applied. Set theirs, starting with "${first.row.sku}".`;
    for (const field of ["price", "specialPrice"] as const) {
      const theirs = children.map((child) => valuesIn(child, [parent.view])[field] ?? Infinity);
      if (!parent[field] || parent[field] === Math.min(...theirs)) continue;
      this.#warn(parent, field, `sells at the prices ${advice}`);
    }
    if (parent.taxClass && children.some(({ row }) => row.taxClass !== parent.taxClass)) {
      this.#warn(parent, "taxClass", `is taxed by the classes ${advice}`);
    }
  }

  #noteOverrides({ record: { sku, row }, product, changed }: Effect): void {
    if (product.values.size === 1) return;
    for (const field of OVERRIDABLE) if (changed(field)) this.#overridden.push({ sku, row, field });
  }

  #checkOverrides(overridden: Overridden, product: StoredProduct | undefined): void {
    const { sku, field } = overridden;
    const shared = product?.values.get(DEFAULT_VIEW)?.[field];
    for (const [view, own] of product?.values ?? []) {
      const isRemoved = this.#draft.replace && rowOf(this.#draft, sku, view) === undefined;
      if (own[field] === null || own[field] === shared || isRemoved) continue;
      this.#warn(
        overridden,
        field,
        `has a value of its own in "${view}", so this one isn't used there.`,
      );
    }
  }

  #warn({ sku, row }: { sku: string; row: number }, field: Field, message: string): void {
    this.#draft.report.warnings.push({ row, field, message: `"${sku}" ${message}` });
  }
}
