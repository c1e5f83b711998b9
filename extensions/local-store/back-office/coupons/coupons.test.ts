import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../../../../tests/support/temporary-folder";
import { openDatabase } from "../../database/open";
import { enableCoupon, ifCouponUnchanged, listCoupons, openCoupon, saveCoupon } from "./coupons";

const TEXTS = {
  code: "a",
  kind: "percent",
  discount: "10",
  startsOn: "",
  endsOn: "",
  usageLimit: "",
};

async function open() {
  const db = await openDatabase({ dataDir: await temporaryFolder() });
  onTestFinished(() => db.destroy());
  return {
    db,
    save: (texts, id?) => saveCoupon(db, id, { ...TEXTS, ...texts }, "USD"),
    find: async (query) => (await listCoupons(db, query, 1)).items,
  };
}

test("reads a coupon as it is typed, and finds it by part of its code", async () => {
  const { save, find } = await open();
  await save({ code: " été 10", discount: "12,5 %" });
  await save({ code: "FIVE_OFF", kind: "amount", discount: "$5", endsOn: "2001-01-01" });
  expect(await find("té")).toMatchObject([{ code: "ÉTÉ10", percentOff: 12.5, state: "active" }]);
  expect(await find("_")).toMatchObject([{ amountOff: 500, percentOff: null, state: "expired" }]);
});

test("refuses each bad field by name", async () => {
  const { save, find } = await open();
  const bad = {
    code: "<b>",
    discount: "101",
    startsOn: "2030-02-01",
    endsOn: "2030-01-01",
    usageLimit: "1.5",
  };
  expect(Object.keys((await save(bad)).errors).sort()).toEqual([
    "code",
    "discount",
    "endsOn",
    "usageLimit",
  ]);
  expect(await save({ kind: "amount", discount: "0" })).toEqual({
    errors: { discount: "Give an amount above zero." },
  });
  expect(await find("")).toEqual([]);
});

test("refuses a code that another coupon has", async () => {
  const { save, find } = await open();
  await save({ code: "ONE" });
  await save({ code: "TWO" });
  const taken = { errors: { code: "Another coupon has the code ONE." } };
  expect(await save({ code: "one" })).toEqual(taken);
  expect(await save({ code: "one" }, (await find("TWO"))[0].id)).toEqual(taken);
});

test("keeps a coupon's uses, and leaves it disabled, when it is edited", async () => {
  const { db, save, find } = await open();
  await save({});
  const [{ id }] = await find("");
  await db.updateTable("coupons").set({ uses: 3 }).execute();
  await enableCoupon(db, id, false);
  await save({ kind: "amount", discount: "2,5" }, id);
  expect(await openCoupon(db, id, "USD")).toMatchObject({
    coupon: { uses: 3, state: "disabled", percentOff: null },
    texts: { kind: "amount", discount: "2.50" },
  });
});

test("lets one of two forms on a coupon through, whatever orders have used it", async () => {
  const { db, save, find } = await open();
  await save({});
  const [{ id }] = await find("");
  const seen = (await openCoupon(db, id, "USD")).texts;
  await db.updateTable("coupons").set({ uses: 3 }).execute();
  const send = (discount) =>
    ifCouponUnchanged(db, { id, seen, currency: "USD" }, (trx) =>
      saveCoupon(trx, id, { ...seen, discount }, "USD"),
    );
  const outcomes = await Promise.all([send("20"), send("30")]);
  const discount = "code" in outcomes[0] ? "20" : "30";
  expect(outcomes).toContainEqual({ code: "A" });
  expect(outcomes).toContainEqual({ changedTo: { ...seen, discount } });
  expect(await find("")).toMatchObject([{ percentOff: Number(discount) }]);
});
