import { afterAll, beforeAll, describe } from "vitest";
import { ENGINES, startLocalShopOn } from "./engines";
import { backendContract } from "./index";
import type { LocalShop } from "./local-shop";

describe.each(ENGINES)("on %s", (engine) => {
  let shop: LocalShop;

  beforeAll(async () => {
    shop = await startLocalShopOn(engine);
  });
  afterAll(() => shop?.stop());

  backendContract(() => shop.facts);
});
