import { addMember, verifyLogin } from "devanture/local-store/back-office";
import { expect, onTestFinished, test, vi } from "vitest";
import { Session } from "../../../app/session/session";
import { openStorage } from "../../../app/storage/open-storage";
import { openBackOffice } from "../../../tests/support/back-office";
import { loggedInMember, startLogin } from "./session.server";

const HOUR = 3600 * 1000;

test("keeps a login for as long as it is used, and ends it after four idle hours", async () => {
  const { db, dataDir } = await openBackOffice();
  const member = { email: "ann@shop.example", password: "a long enough password", role: "owner" };
  await addMember(db, member);
  const storage = await openStorage({ dataDir });
  onTestFinished(() => storage.close());
  const request = new Request("http://shop.example/admin");
  const sources = { storage, maxAge: 1e6, request, responseHeaders: new Headers(), onUse() {} };
  const user = { session: new Session(sources) };

  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  await startLogin(user, await verifyLogin(db, member.email, member.password));
  const emailAfter = async (hours) => {
    vi.setSystemTime(Date.now() + hours * HOUR);
    return (await loggedInMember(user, db))?.email;
  };
  expect(await emailAfter(3)).toBe(member.email);
  expect(await emailAfter(3)).toBe(member.email);
  expect(await emailAfter(4.1)).toBeUndefined();
});
