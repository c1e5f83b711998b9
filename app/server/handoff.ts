import { createContext } from "react-router";
import type { PlainData } from "../browser/handoff";
import type { Target } from "../dynamic-routes/target";
import type { ShopData } from "../shops/shop-context";

interface ShopHandoff {
  data: ShopData;
  json: string;
}

export const shopHandoffContext = createContext<ShopHandoff>();

/** Inside a script element, `<` is the one character that could end or change it. */
const toScriptJson = (value: unknown): string => JSON.stringify(value).replaceAll("<", "\\u003c");

export function prepareShopHandoff(data: ShopData): ShopHandoff {
  const { messages: _fetchedApart, ...sent } = data;
  return { data, json: toScriptJson(sent) };
}

/** The JSON of a page's `Handoff`. */
export function handoffJson(
  shop: ShopHandoff,
  target: Target | null,
  plainData: PlainData,
): string {
  return `{"data":${shop.json},"target":${toScriptJson(target)},"plainData":${toScriptJson(plainData)}}`;
}
