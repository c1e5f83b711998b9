import type { Shop } from "devanture/core";
import { storeViewsOf } from "../catalog/store-views";
import { CellError, quoted } from "./cells/cell-error";
import type { Row } from "./sheet/row";

const looseCode = (code: string): string => code.toLowerCase().replaceAll("-", "_");

/** Matches a file's store views with the shops', whatever their case: `fr-FR` is `fr_fr`. */
export class StoreViews {
  readonly #used: Map<string, string>;

  constructor(shops: Pick<Shop, "magentoStoreCode" | "locale">[]) {
    this.#used = new Map(shops.flatMap(storeViewsOf).map((code) => [looseCode(code), code]));
  }

  /** Null for the default values, and undefined when the cell is at fault. */
  read<Column extends string>(row: Row<Column | "store_view_code">): string | null | undefined {
    if (row.text("store_view_code") === "") return null;
    return row.read("store_view_code", (text) => {
      const code = looseCode(text);
      if (code === "admin") return null;
      const used = this.#used.get(code);
      if (used) return used;
      if (!/^[a-z]\w{0,63}$/.test(code)) {
        throw new CellError(`${quoted(text)} is not the code of one store view, such as de_de.`);
      }
      const message = `no shop shows "${code}". Its values are kept: set a shop's magentoStoreCode to it in config/stores.ts.`;
      row.warn("unused-store-view", "store_view_code", message);
      return code;
    });
  }
}
