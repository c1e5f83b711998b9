import { afterAll, beforeAll } from "vitest";
import { backendContract } from "./index";
import { startLocalShop, type LocalShop } from "./local-shop";

let shop: LocalShop;

beforeAll(async () => {
  shop = await startLocalShop();
});
afterAll(() => shop?.stop());

backendContract(() => shop.facts);
