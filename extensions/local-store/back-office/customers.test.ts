import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../../../tests/support/temporary-folder";
import { openDatabase } from "../database/open";
import { listCustomers } from "./customers";

test("finds customers by every word of a name or address, and gives no password hash", async () => {
  const db = await openDatabase({ dataDir: await temporaryFolder() });
  onTestFinished(() => db.destroy());
  const emilie = {
    id: "1",
    email: "e_r@shop.example",
    firstName: "Émilie",
    lastName: "Roy",
    createdAt: "2030",
  };
  const other = { ...emilie, id: "2", email: "ear@shop.example", firstName: "Ann" };
  const rows = [emilie, other].map((customer) => ({ ...customer, passwordHash: "secret" }));
  await db.insertInto("customers").values(rows).execute();

  for (const query of ["roy émi", "ÉMILIE", "E_R"]) {
    expect((await listCustomers(db, query, 1)).items).toEqual([{ ...emilie, orders: 0 }]);
  }
  expect((await listCustomers(db, "", 1)).total).toBe(2);
});
