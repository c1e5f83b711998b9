import type { ProductRecord } from "../../catalog/records";
import { quoted } from "../cells/cell-error";
import { parseList } from "../cells/list";
import type { Findings, Place } from "../report/findings";
import type { ProductRow } from "./columns";
import type { Conventions } from "./conventions";

/** Magento sells a product only on the websites that its row names. Shops here have no website. */
export class Websites {
  /** The products of each list of websites. */
  readonly #products = new Map<string, { sku: string; place: Place }[]>();

  /** Disables a product that is on no website, in a file whose other products are on some. */
  read(row: ProductRow, record: ProductRecord, { survey }: Conventions): void {
    if (!row.has("product_websites")) return;
    const { sku } = record;
    const codes = row.readList("product_websites", (text) => parseList(text, ",").filter(Boolean));
    if (codes?.length) {
      const key = codes.toSorted().join();
      const products = this.#products.get(key) ?? [];
      this.#products.set(key, products);
      products.push({ sku, place: row.placeOf("product_websites") });
      return;
    }
    // A row that gives neither a status nor a name is an update, whose blanks keep what is stored.
    const wouldSell = record.enabled ?? record.name !== undefined;
    if (!wouldSell || !(codes || survey?.namesWebsites)) return;
    record.enabled = false;
    const message = `${quoted(sku)} is on no website, so it is disabled, as Magento would not sell it. To sell it, name a website.`;
    row.warn("altered", "product_websites", message);
  }

  /** Once the file is read, names the products that Magento kept off some of its websites. */
  finish(findings: Findings): void {
    const all = new Set([...this.#products.keys()].flatMap((key) => key.split(",")));
    for (const [key, products] of this.#products) {
      const missing = [...all].filter((code) => !key.split(",").includes(code));
      if (missing.length === 0) continue;
      for (const { sku, place } of products) {
        const message = `${quoted(sku)} is not on the website ${missing.map(quoted).join(" or ")}, but every shop here sells it. To keep it out of one, add a row with that shop's store_view_code, and 0 as product_online.`;
        findings.warn("not-applied", place, message);
      }
    }
  }
}
