import { createContext, use } from "react";
import type { Messages } from "../i18n/intl";
import type { Shop } from "./shop";

export type PublicShop = Omit<Shop, "magentoStoreCode">;

/** What every page of one shop shares. It is serialised once, not on each request. */
export interface ShopData {
  shop: PublicShop;
  shops: PublicShop[];
  messages: Messages;
  /** Where a browser gets them. */
  messagesUrl: string;
  /** The route that serves each type of friendly URL. */
  routeIdByType: Record<string, string>;
}

export const ShopContext = createContext<ShopData | null>(null);

export function useShopData(): ShopData {
  const data = use(ShopContext);
  if (!data) throw new Error("This hook works only in a page of a shop.");
  return data;
}

export function useShop(): PublicShop {
  return useShopData().shop;
}

export function useShops(): PublicShop[] {
  return useShopData().shops;
}
