import { isDeepStrictEqual as same } from "node:util";
import { batches, saveRows } from "../../database/batches";
import type { ProductRow, ValuesRow } from "../../database/schema";
import type { CatalogChange, ProductRecord } from "../records";
import { DEFAULT_VIEW } from "../store-views";
import { loadProducts, type StoredProduct } from "../stored/products";
import { productKeyOf, slugOf } from "../url-keys";
import type { CategoryWriter } from "./category-writer";
import { EffectCheck } from "./check-effect";
import { checkComplete, checkFirstMention, reportUnknownSku } from "./check-records";
import { rowOf, type Draft } from "./draft";
import { blankProduct, blankValues, mergeLinks, mergeProduct, mergeValues } from "./merge";
import { noteUrlChange } from "./redirects";

/** Streams records into the tables, a batch at a time. Only what differs is written and stamped. */
export class ProductWriter {
  readonly #draft: Draft;
  readonly #categories: CategoryWriter;
  readonly #effects: EffectCheck;
  readonly #changedRows = new Set<StoredProduct>();
  readonly #changedLinks = new Set<StoredProduct>();
  #changedValues: ValuesRow[] = [];
  /** Stored products that the change names in store views only. */
  readonly #translated = new Set<string>();

  constructor(draft: Draft, categories: CategoryWriter) {
    this.#draft = draft;
    this.#categories = categories;
    this.#effects = new EffectCheck(draft);
  }

  async write(records: CatalogChange["products"]): Promise<void> {
    const early: ProductRecord[] = [];
    for await (const batch of batches(records)) {
      const firsts = batch.filter((record) => checkFirstMention(this.#draft, record));
      early.push(...(await this.#writeBatch(firsts)));
    }
    for await (const batch of batches(early)) {
      for (const record of await this.#writeBatch(batch)) reportUnknownSku(this.#draft, record);
    }
    for (const sku of this.#translated) {
      if (rowOf(this.#draft, sku) === undefined) this.#draft.report.updated++;
    }
    this.#effects.finish();
  }

  /** Returns the store views' records whose product hasn't come yet. */
  async #writeBatch(records: ProductRecord[]): Promise<ProductRecord[]> {
    const draft = this.#draft;
    const skus = records.map(({ sku }) => sku);
    const products = await loadProducts(draft.trx, "sku", [...new Set(skus)]);
    for (const record of records.filter(({ storeView }) => !storeView)) {
      products.set(record.sku, this.#applyDefaults(record, products.get(record.sku)));
    }
    const early: ProductRecord[] = [];
    for (const record of records.filter(({ storeView }) => storeView)) {
      const product = products.get(record.sku);
      const named = rowOf(draft, record.sku) !== undefined;
      if (!product || (draft.replace && !named)) early.push(record);
      else this.#applyValues(product, record);
      if (product && !named) this.#translated.add(record.sku);
    }
    await this.#flush();
    return early;
  }

  #applyDefaults(record: ProductRecord, stored: StoredProduct | undefined): StoredProduct {
    const draft = this.#draft;
    draft.report[stored ? "updated" : "created"]++;
    if (stored?.row.demo) draft.adoptedDemoProducts++;
    const product = stored ?? this.#create(record.sku);
    const { row, links } = product;

    const position = stored && draft.replace ? ++draft.last.position : row.position;
    const before: ProductRow = { ...row, position, demo: draft.demo ? 1 : 0 };
    const categoryIds = record.categories && this.#categories.idsOf(record.categories, record.row);
    product.row = mergeProduct(draft.replace ? blankProduct(before) : before, record, categoryIds);
    product.links = mergeLinks(row.id, draft.replace ? [] : links, record);

    if (!same(product.links, links)) this.#changedLinks.add(product);
    if (!stored || this.#changedLinks.has(product) || !same(product.row, before)) {
      this.#stamp(product);
    } else if (position !== row.position || before.demo !== row.demo) {
      this.#changedRows.add(product);
    }
    const former = product.values.get(DEFAULT_VIEW);
    const values = this.#applyValues(product, record);
    checkComplete(draft, record, { type: product.row.type, values, isNew: !stored });
    if (former) this.#effects.note(record, product, former);
    return product;
  }

  #create(sku: string): StoredProduct {
    const { last, stamp } = this.#draft;
    const place = { id: ++last.productId, position: ++last.position };
    const row = blankProduct({ sku, demo: 0, createdAt: stamp.updatedAt, ...place, ...stamp });
    return { row, values: new Map(), links: [] };
  }

  #applyValues(product: StoredProduct, record: ProductRecord): ValuesRow {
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
    if (before && same(before, after)) return before;

    product.values.set(view, after);
    this.#changedValues.push(after);
    noteUrlChange(draft, record.sku, before, after);
    if (!before || !same({ ...before, urlKeyDerived: after.urlKeyDerived }, after)) {
      this.#stamp(product);
    }
    return after;
  }

  #stamp(product: StoredProduct): void {
    Object.assign(product.row, this.#draft.stamp);
    this.#changedRows.add(product);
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

/** A key that still suits the name stays, with its suffix, so that namesakes never swap URLs. */
function deriveKey(name: string, sku: string, former: string | null | undefined): string {
  const key = productKeyOf(name, sku);
  if (!former?.startsWith(`${key}-`)) return key;
  const suffix = former.slice(key.length + 1);
  const skuSlug = slugOf(sku);
  return suffix === skuSlug || (skuSlug === "" && /^\d+$/.test(suffix)) ? former : key;
}
