import { isDeepStrictEqual as same } from "node:util";
import { batches, saveRows } from "../../database/batches";
import { fromJson } from "../../database/json";
import type { ProductRow, ValuesRow } from "../../database/schema";
import { recordOf } from "../read-records";
import type { CatalogChange, ProductRecord, StoredRecord } from "../records";
import { DEFAULT_VIEW } from "../store-views";
import { loadProducts, PARENT_TYPES, valuesIn, type StoredProduct } from "../stored/products";
import { deriveKey } from "../url-keys";
import type { CategoryWriter } from "./category-writer";
import { EffectCheck } from "./check-effect";
import { checkComplete, checkFirstMention, reportUnknownSku } from "./check-records";
import { completeVariants, faultOfVariants } from "./complete-variants";
import { rowOf, type Draft } from "./draft";
import { blankProduct, blankValues, mergeLinks, mergeProduct, mergeValues } from "./merge";
import { noteUrlChange } from "./redirects";

/** The records that can't be written until the others have come. */
interface Waiting {
  /** Configurable products whose options are to be completed from their variants, with their places. */
  parents: Map<ProductRecord, number>;
  /** Store views' records whose product has not come. */
  views: ProductRecord[];
}

const copyOf = (product: StoredProduct): StoredProduct => ({
  ...product,
  values: new Map(product.values),
});

/** Streams records into the tables, a batch at a time. Only what differs is written and stamped. */
export class ProductWriter {
  readonly #draft: Draft;
  readonly #categories: CategoryWriter;
  readonly #effects: EffectCheck;
  readonly #changedRows = new Set<StoredProduct>();
  readonly #changedLinks = new Set<StoredProduct>();
  #changedValues: ValuesRow[] = [];
  /** The place of the last stored product that a replacing change named, until one is out of order. */
  #lastPosition: number | undefined = 0;

  constructor(draft: Draft, categories: CategoryWriter) {
    this.#draft = draft;
    this.#categories = categories;
    this.#effects = new EffectCheck(draft);
  }

  async write(records: CatalogChange["products"]): Promise<void> {
    const draft = this.#draft;
    const waiting: Waiting = { parents: new Map(), views: [] };
    for await (const batch of batches(records)) {
      await this.#writeBatch(
        batch.filter((record) => checkFirstMention(draft, record)),
        waiting,
      );
    }
    for (const [record, position] of waiting.parents) {
      const stored = (await loadProducts(draft.trx, "sku", [record.sku])).get(record.sku);
      const variants = await completeVariants(draft, record);
      this.#applyDefaults({ ...record, variants }, stored, position);
      await this.#flush();
    }
    const unknown: Waiting = { parents: new Map(), views: [] };
    for await (const batch of batches(waiting.views)) await this.#writeBatch(batch, unknown);
    for (const record of unknown.views) reportUnknownSku(draft, record);
    await this.#effects.finish();
  }

  async #writeBatch(records: ProductRecord[], waiting: Waiting): Promise<void> {
    const draft = this.#draft;
    const skus = records.map(({ sku }) => sku);
    const products = await loadProducts(draft.trx, "sku", [...new Set(skus)]);
    for (const given of records.filter(({ storeView }) => !storeView)) {
      const stored = products.get(given.sku);
      const record = this.#reconcile(given, stored);
      const position = this.#place(stored);
      if (faultOfVariants(record.variants)) {
        // Its categories take their place in the menu now.
        if (record.categories) this.#categories.idsOf(record.categories, record.row);
        waiting.parents.set(record, position);
      } else products.set(record.sku, this.#applyDefaults(record, stored, position));
    }
    for (const given of records.filter(({ storeView }) => storeView)) {
      const product = products.get(given.sku);
      const isNamed = rowOf(draft, given.sku) !== undefined;
      if (!product || (draft.replace && !isNamed)) waiting.views.push(given);
      else {
        const record = this.#reconcile(given, product);
        const before = copyOf(product);
        if (this.#applyValues(product, record)) this.#noteChange(record, product, before);
      }
    }
    await this.#flush();
  }

  #reconcile(record: ProductRecord, stored: StoredProduct | undefined): ProductRecord {
    const { reconcile, created } = this.#draft;
    if (!reconcile || !stored || created.has(record.sku)) return record;
    return reconcile(record, () => this.#recordOf(stored, record));
  }

  #recordOf(product: StoredProduct, { storeView }: ProductRecord): StoredRecord {
    return recordOf(product, storeView ?? DEFAULT_VIEW, this.#categories.namesOf);
  }

  /** A product's position in the merchant's order. */
  #place(stored: StoredProduct | undefined): number {
    const { replace, last, onEvent } = this.#draft;
    if (stored && !replace) return stored.row.position;
    if (stored && this.#lastPosition !== undefined) {
      const isInOrder = stored.row.position > this.#lastPosition;
      this.#lastPosition = isInOrder ? stored.row.position : undefined;
      this.#draft.isRearranged ||= !isInOrder;
      if (!isInOrder) onEvent?.({ kind: "reordered" });
    }
    return ++last.position;
  }

  #applyDefaults(
    record: ProductRecord,
    stored: StoredProduct | undefined,
    position: number,
  ): StoredProduct {
    const draft = this.#draft;
    if (stored?.row.demo) draft.namedDemoProducts++;
    const before = stored && copyOf(stored);
    const product = stored ?? this.#create(record.sku, position);
    const { row, links } = product;

    const placed: ProductRow = { ...row, position, demo: draft.demo ? 1 : row.demo };
    const categoryIds = record.categories && this.#categories.idsOf(record.categories, record.row);
    product.row = mergeProduct(draft.replace ? blankProduct(placed) : placed, record, categoryIds);
    product.links = mergeLinks(row.id, draft.replace ? [] : links, record);
    if (!same(product.links, links)) this.#changedLinks.add(product);
    draft.isRearranged ||= !stored || product.row.categoryIds !== row.categoryIds;
    for (const id of categoryIds ? fromJson(row.categoryIds) : []) {
      if (!categoryIds?.includes(id)) draft.leftCategories.set(id, record.row);
    }
    if (!same(placed, row)) this.#changedRows.add(product);

    const rowChanged = !stored || this.#changedLinks.has(product) || !same(product.row, placed);
    const valuesChanged = this.#applyValues(product, record);
    const values = valuesIn(product, []);
    checkComplete(draft, record, { type: product.row.type, values, isNew: !stored });
    if (rowChanged || valuesChanged) {
      product.row.demo = draft.demo ? 1 : 0;
      this.#noteChange(record, product, before);
    } else if (PARENT_TYPES.includes(row.type)) this.#effects.note(record, product, before);
    return product;
  }

  #noteChange(record: ProductRecord, product: StoredProduct, before?: StoredProduct): void {
    const { created, updated, onEvent, stamp } = this.#draft;
    Object.assign(product.row, stamp);
    this.#changedRows.add(product);
    this.#effects.note(record, product, before);
    if (!before) {
      created.add(record.sku);
      onEvent?.({ kind: "added", record });
    } else if (!created.has(record.sku)) {
      updated.add(record.sku);
      onEvent?.({
        kind: "changed",
        row: record.row,
        before: this.#recordOf(before, record),
        after: this.#recordOf(product, record),
      });
    }
  }

  #create(sku: string, position: number): StoredProduct {
    const { last, stamp } = this.#draft;
    const place = { id: ++last.productId, position };
    const row = blankProduct({ sku, demo: 0, createdAt: stamp.updatedAt, ...place, ...stamp });
    return { row, values: new Map(), links: [] };
  }

  /** Whether they differ in anything that a merchant or a shopper would see. */
  #applyValues(product: StoredProduct, record: ProductRecord): boolean {
    const draft = this.#draft;
    const view = record.storeView || DEFAULT_VIEW;
    const before = product.values.get(view);
    const base =
      before && !draft.replace
        ? before
        : blankValues(before?.id ?? ++draft.last.valuesId, product.row.id, view);
    const after = mergeValues(base, record);
    if (view === DEFAULT_VIEW && after.urlKey === null) {
      after.urlKey = deriveKey(after.name ?? "", record.sku, before?.urlKey);
      after.urlKeyDerived = 1;
    }
    if (same(before ?? base, after)) return false;

    product.values.set(view, after);
    this.#changedValues.push(after);
    noteUrlChange(draft, record.sku, before, after);
    return !same({ ...before, urlKeyDerived: after.urlKeyDerived }, after);
  }

  async #flush(): Promise<void> {
    const { trx } = this.#draft;
    const rows = [...this.#changedRows].map(({ row }) => row);
    await saveRows(trx, "products", ["id"], rows);
    await saveRows(trx, "productValues", ["id"], this.#changedValues);
    if (this.#changedLinks.size > 0) {
      const ids = [...this.#changedLinks].map(({ row }) => row.id);
      const links = [...this.#changedLinks].flatMap((product) => product.links);
      await trx.deleteFrom("productLinks").where("productId", "in", ids).execute();
      await saveRows(trx, "productLinks", ["productId", "kind", "position"], links);
    }
    this.#changedRows.clear();
    this.#changedLinks.clear();
    this.#changedValues = [];
  }
}
