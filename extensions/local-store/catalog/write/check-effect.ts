import type { ValuesRow } from "../../database/schema";
import { todaysDate } from "../read/clock";
import type { ProductRecord } from "../records";
import { DEFAULT_VIEW } from "../store-views";
import { linkedSkus, PARENT_TYPES, type StoredProduct } from "../stored/products";
import { rowOf, type Draft } from "./draft";

interface Repriced {
  record: ProductRecord;
  field: "price" | "specialPrice";
  childSkus: string[];
}

/** Warns of updates that are saved, but that shoppers won't see as the merchant expects. */
export class EffectCheck {
  readonly #draft: Draft;
  readonly #repriced: Repriced[] = [];

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** `product` has the record applied, and `before` is what its default values were. */
  note(record: ProductRecord, product: StoredProduct, before: ValuesRow): void {
    if (PARENT_TYPES.includes(product.row.type)) this.#noteParent(record, product, before);
    else this.#noteOwnOffer(record, product, before);
  }

  /** Once every record has come, since a parent's row may be above those of its children. */
  finish(): void {
    for (const { record, field, childSkus } of this.#repriced) {
      if (childSkus.some((sku) => rowOf(this.#draft, sku) !== undefined)) continue;
      const message = `sells at the prices of its variants or members, so this one isn't shown. Set theirs, starting with "${childSkus[0]}".`;
      this.#warn(record, field, message);
    }
  }

  #noteParent(record: ProductRecord, product: StoredProduct, before: ValuesRow): void {
    const field = (["price", "specialPrice"] as const).find(
      (price) => typeof record[price] === "number" && record[price] !== before[price],
    );
    const childSkus = [...linkedSkus(product, "variant"), ...linkedSkus(product, "member")];
    if (field && childSkus.length > 0) this.#repriced.push({ record, field, childSkus });
  }

  #noteOwnOffer(record: ProductRecord, { row, values }: StoredProduct, before: ValuesRow): void {
    if (record.inStock === undefined && !row.inStock && (record.quantity ?? 0) > 0) {
      this.#warn(
        record,
        "quantity",
        "is still marked as sold out. Set is_in_stock to 1 to sell it.",
      );
    }
    const { price, specialPrice, specialTo } = values.get(DEFAULT_VIEW) ?? before;
    if (specialPrice === null || specialPrice === before.specialPrice) return;
    const today = todaysDate();
    if (price !== null && specialPrice >= price) {
      this.#warn(
        record,
        "specialPrice",
        "has a special price that isn't below its price, and so isn't shown.",
      );
    } else if (record.specialTo === undefined && specialTo !== null && specialTo < today) {
      const message = `keeps the end date of its last special price, ${specialTo}, so this one isn't shown. Set special_price_to_date.`;
      this.#warn(record, "specialPrice", message);
    }
  }

  #warn({ sku, row }: ProductRecord, field: keyof ProductRecord, message: string): void {
    this.#draft.report.warnings.push({ row, field, message: `"${sku}" ${message}` });
  }
}
