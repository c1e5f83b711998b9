import { expect, test } from "vitest";
import type { LocalShop } from "./local-shop";
import { Shopper } from "./shopper";

export function cartNoticeTests(shop: () => LocalShop) {
  const guest = () => new Shopper(shop().facts);
  const mergeNotices = async (shopper) =>
    (await shopper.ask("{ cart { mergeNotices } }")).mergeNotices;

  async function mergeCoupons(own: string, guests: string) {
    const [atHome, atWork] = [await guest().register(), guest()];
    await atHome.add({ sku: "MUG" });
    await atHome.changeCart("applyCoupon", { code: own });
    await atWork.add({ sku: "MUG" }, { sku: "BOWL" });
    await atWork.changeCart("applyCoupon", { code: guests });
    await atWork.logIn(atHome.email);
    return atWork;
  }

  test("names the coupon that a login drops, until it is entered again or an order is placed", async () => {
    await shop().addCoupon({ code: "BIG", percentOff: 50 });
    const shopper = await mergeCoupons("BIG", "TENTH");
    await shopper.add({ sku: "MUG" });
    await shopper.changeCart("removeCoupon");
    expect(await mergeNotices(shopper)).toEqual([
      expect.stringContaining("TENTH has replaced BIG"),
    ]);
    await shopper.changeCart("applyCoupon", { code: "BIG" });
    expect(await mergeNotices(shopper)).toEqual([]);

    const buyer = await mergeCoupons("BIG", "TENTH");
    await buyer.buy({ sku: "MUG" });
    expect(await mergeNotices(buyer)).toEqual([]);
  });

  test("says nothing of a merge that loses nothing", async () => {
    expect(await mergeNotices(await mergeCoupons("TENTH", "TENTH"))).toEqual([]);
  });

  test("tells of a price that is not the one shown, and charges its own", async () => {
    const shopper = guest();
    const { cart } = await shopper.add(
      { sku: "MUG", shownPrice: 1 },
      { sku: "BOWL", shownPrice: 1800 },
      { sku: "TEE", childSku: "TEE-M", shownPrice: -5 },
    );
    expect(cart.lines.map(({ notices }) => notices.map(({ message }) => message))).toEqual([
      ["The price of Blue mug has changed from $0.01 to $12.49."],
      [],
      [],
    ]);
    const { order } = await shopper.place(await shopper.form());
    expect(order.totals.subtotal.amount).toBe(1249 + 1800 + 2200);
  });
}
