import { expect, onTestFinished, test, vi } from "vitest";
import { openBackOffice } from "../../../../tests/support/back-office";
import * as office from "..";

const password = "a long enough password";
const person = (name, role = "owner") => ({ email: `${name}@shop.example`, password, role });

test("makes one owner when the links of two instances are used at once", async () => {
  const { db } = await openBackOffice();
  const tokens = [await office.issueSetupToken(db), await office.issueSetupToken(db)];
  const stored = JSON.stringify(await db.selectFrom("setupTokens").selectAll().execute());
  expect(tokens.filter((token) => stored.includes(token))).toEqual([]);
  await expect(office.completeSetup(db, "guess", person("eve"))).rejects.toThrow("set-up link");

  const results = await Promise.allSettled(
    tokens.map((token, index) => office.completeSetup(db, token, person(`owner${index}`))),
  );
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await office.listMembers(db)).toHaveLength(1);
  expect(await office.issueSetupToken(db)).toBeNull();
});

test("ends a set-up link after a day", async () => {
  const { db } = await openBackOffice();
  const token = await office.issueSetupToken(db);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 25 * 3600 * 1000 });
  onTestFinished(() => void vi.useRealTimers());
  expect(await office.isSetupToken(db, token)).toBe(false);
  await expect(office.completeSetup(db, token, person("late"))).rejects.toThrow("expired");
});

test("keeps an owner when two owners remove and demote each other at once", async () => {
  const { db } = await openBackOffice();
  for (const name of ["ann", "bob"]) await office.addMember(db, person(name));
  const [ann, bob] = await office.listMembers(db);
  await Promise.allSettled([office.removeMember(db, ann.id), office.setRole(db, bob.id, "editor")]);
  expect((await office.listMembers(db)).filter(({ role }) => role === "owner")).toHaveLength(1);
});

test("refuses a weak password, a bad or taken address, and a first member who is no owner", async () => {
  const { db } = await openBackOffice();
  const add = (values) => office.addMember(db, { ...person("ann"), ...values });
  await expect(add({ password: "short" })).rejects.toThrow("from 12 to 256 characters");
  await expect(add({ email: "ann" })).rejects.toThrow('"ann" is not an e-mail address');
  await expect(add({ role: "editor" })).rejects.toThrow("must be an owner");
  await add({});
  await expect(add({ email: " ANN@shop.example " })).rejects.toThrow("already in the team");
});

test("refuses to remove or promote a member whose role has changed since it was shown", async () => {
  const { db } = await openBackOffice();
  await office.addMember(db, person("ann"));
  await office.addMember(db, person("bob", "editor"));
  const [, { id }] = await office.listMembers(db);
  await office.setRole(db, id, "owner", "editor");
  const cause = "Someone made bob@shop.example an owner";
  await expect(office.removeMember(db, id, "editor")).rejects.toThrow(cause);
  await expect(office.setRole(db, id, "owner", "editor")).rejects.toThrow(cause);
  await office.removeMember(db, id, "owner");
  expect(await office.listMembers(db)).toHaveLength(1);
});
