import type { Category } from "devanture/commerce";
import { fromJson } from "../../database/json";
import type { ListingIndex } from "../listing/listing-index";
import { pathOf } from "../url-keys";
import { imageOf } from "./images";
import { mainImageOf } from "./product";
import type { ShopData } from "./shop-data";

export function categoriesOf(data: ShopData, shops: ShopData[], index: ListingIndex): Category[] {
  return [...data.tree].map(([id, { row, name, key, description }]) => {
    const listed = index.inCategory(id);
    const ownImage = fromJson(row.image);
    const pictured = listed.find((slot) => Boolean(index.entries[slot]?.imagePath));
    const entry = pictured === undefined ? undefined : index.entries[pictured];
    const productImage = entry ? mainImageOf(entry) : null;
    return {
      id: String(id),
      parentId: row.parentId === null ? null : String(row.parentId),
      name,
      path: pathOf(key),
      description,
      image: ownImage ? imageOf(ownImage) : productImage,
      productCount: listed.length,
      alternates: shops.map(({ shop, tree }) => ({
        shopId: shop.id,
        path: pathOf(tree.get(id)?.key ?? key),
      })),
    };
  });
}
