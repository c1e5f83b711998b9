import type { Shop } from "devanture/core";
import { storeViewsOf } from "../catalog/store-views";
import { CellError, quoted } from "./cells/cell-error";
import type { Row } from "./sheet/row";

/** The code of the store view that every Magento starts with. */
export const MAGENTO_DEFAULT_VIEW = "default";

export const looseCode = (code: string): string => code.toLowerCase().replaceAll("-", "_");

/** Whether a loose code stands for the values of all shops. */
export const isDefaultCode = (code: string): boolean => code === "" || code === "admin";

/** Matches a file's store views with the shops', whatever their case: `fr-FR` is `fr_fr`. */
export class StoreViews {
  /** The shop that Magento's "default" stands for: the first, unless one has that very code. */
  readonly standIn: string | undefined;
  readonly #used: Map<string, string>;

  constructor(shops: Pick<Shop, "magentoStoreCode" | "locale">[]) {
    this.#used = new Map(shops.flatMap(storeViewsOf).map((code) => [looseCode(code), code]));
    this.standIn = this.#used.has(MAGENTO_DEFAULT_VIEW) ? undefined : shops[0]?.magentoStoreCode;
  }

  /** Null for the default values, and undefined when the cell is at fault. */
  read<Column extends string>(
    row: Row<Column | "store_view_code">,
    { useStandIn }: { useStandIn: boolean } = { useStandIn: true },
  ): string | null | undefined {
    if (row.text("store_view_code") === "") return null;
    return row.read("store_view_code", (text) => {
      const code = looseCode(text);
      if (isDefaultCode(code)) return null;
      const used = this.#used.get(code);
      if (used) return used;
      if (code === MAGENTO_DEFAULT_VIEW && useStandIn && this.standIn) {
        const message = `the store view "default" is taken for the first shop, "${this.standIn}".`;
        row.warn("altered", "store_view_code", message);
        return this.standIn;
      }
      if (!/^[a-z]\w{0,63}$/.test(code)) {
        throw new CellError(`${quoted(text)} is not the code of one store view, such as de_de.`);
      }
      const message = `no shop shows "${code}". Its values are kept: set a shop's magentoStoreCode to it in config/stores.ts.`;
      row.warn("unused-store-view", "store_view_code", message);
      return code;
    });
  }
}
