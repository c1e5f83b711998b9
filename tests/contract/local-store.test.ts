import { afterAll, beforeAll } from "vitest";
import { backendContract } from "./index";
import { startLocalShop, type LocalShop } from "./local-shop";

// On SQLite. tests/cluster/contract.test.ts has it on PostgreSQL, and then moves that shop.
let shop: LocalShop;

beforeAll(async () => {
  shop = await startLocalShop();
});
afterAll(() => shop?.stop());

backendContract(() => shop.facts);
