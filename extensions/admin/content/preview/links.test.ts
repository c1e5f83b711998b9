import * as office from "devanture/local-store/back-office";
import { expect, onTestFinished, test, vi } from "vitest";
import { Signer } from "../../../../app/session/signer";
import { temporaryFolder } from "../../../../tests/support/temporary-folder";
import { previewPath, readPreviewToken } from "./links.server";

const password = "a long enough password";

async function open() {
  const db = await office.openDatabase({ dataDir: await temporaryFolder() });
  onTestFinished(() => db.destroy());
  for (const email of ["ann@shop.example", "bob@shop.example"])
    await office.addMember(db, { email, password, role: "owner" });
  const [ann, bob] = await office.listMembers(db);
  const signer = new Signer(null, "a secret");
  async function tokenBy(member) {
    const path = await previewPath(signer, db, member.id, { id: "abc" });
    return new URL(path, "http://shop.example").searchParams.get("token");
  }
  return { db, ann, bob, tokenBy, read: (token) => readPreviewToken(signer, db, token) };
}

test("accepts a preview link for a day, and not with another id or a later expiry", async () => {
  const { ann, tokenBy, read } = await open();
  const token = await tokenBy(ann);
  expect(await read(token)).toEqual({ id: "abc" });
  expect(await read(token.replace("abc", "abd"))).toBeNull();
  expect(await read(token.replace("abc.", "abc.9"))).toBeNull();

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 24 * 3600 * 1000 + 1 });
  onTestFinished(() => void vi.useRealTimers());
  expect(await read(token)).toBeNull();
});

test("ends a member's links, and no one else's, with a new password or their removal", async () => {
  const { db, ann, bob, tokenBy, read } = await open();
  const [anns, first] = [await tokenBy(ann), await tokenBy(bob)];
  await office.setPassword(db, bob.email, password);
  const second = await tokenBy(bob);
  expect([await read(first), await read(second)]).toEqual([null, { id: "abc" }]);
  await office.removeMember(db, bob.id);
  expect([await read(second), await read(anns)]).toEqual([null, { id: "abc" }]);
});
