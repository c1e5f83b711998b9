import type { Figure } from "../art/figure";
import type { ColorName } from "../art/palette";
import type { Text } from "../languages";
import type { MaterialName, SizeName } from "./attributes";
import type { CategoryName } from "./categories";

export interface DemoProduct {
  sku: string;
  name: Text;
  /** A sentence for under the price. */
  summary: Text;
  /** The description's first paragraph. Advice on caring for the material follows it. */
  details: Text;
  material?: MaterialName;
  /** In dollars: one price, or one for each size. */
  price: number | Partial<Record<SizeName, number>>;
  /** The part of the price that is taken off: 0.2 is 20%. */
  discount?: number;
  /** With more than one, or with sizes, the product is configurable. */
  colors: [ColorName, ...ColorName[]];
  /** Everything, or the variants with these SKUs. */
  soldOut?: true | string[];
  virtual?: true;
  /** Makes it a grouped product: quantities by SKU. */
  members?: Record<string, number>;
  /** Also listed under Gifts. */
  gift?: true;
  figure: Figure;
  /** What stands beside it in its second photo. */
  companion: [Figure, ColorName];
}

export interface ShelvedProduct extends DemoProduct {
  category: CategoryName;
}

export function shelf(category: CategoryName, products: DemoProduct[]): ShelvedProduct[] {
  return products.map((product) => ({ ...product, category }));
}
