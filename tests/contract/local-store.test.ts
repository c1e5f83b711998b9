import { afterAll, beforeAll, describe } from "vitest";
import { cartNoticeTests } from "./cart-notices";
import { backendContract } from "./index";
import { startLocalShop, type LocalShop } from "./local-shop";
import { quantityRuleTests } from "./quantity-rules";

// On SQLite. tests/cluster/contract.test.ts has it on PostgreSQL, and then moves that shop.
let shop: LocalShop;

beforeAll(async () => {
  shop = await startLocalShop();
});
afterAll(() => shop?.stop());

backendContract(() => shop.facts);

describe("cart notices", () => cartNoticeTests(() => shop));

// Last, since they put rules on the products that the contract buys.
describe("quantity rules", () => quantityRuleTests(() => shop));
