import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { openSqliteStorage } from "../storage/sqlite-storage";
import { isCrossSiteWrite } from "./cross-site";
import { hashPassword, verifyPassword } from "./passwords";
import { safeReturnTo } from "./return-to";
import { Session } from "./session";

const dataDir = mkdtempSync(path.join(tmpdir(), "devanture-session-"));
const storage = await openSqliteStorage(dataDir);
afterAll(() => storage.close().then(() => rmSync(dataDir, { recursive: true })));
afterEach(() => void vi.useRealTimers());

function visit(cookie = "", url = "http://shop.test/") {
  const responseHeaders = new Headers();
  const request = new Request(url, { headers: { cookie } });
  const session = new Session({ storage, maxAge: 100, request, responseHeaders, onUse() {} });
  const sent = () => responseHeaders.getSetCookie();
  return { session, sent, cookie: () => sent()[0].split(";")[0] };
}

async function cookieWith(key, value) {
  const first = visit();
  await first.session.set(key, value);
  return first.cookie();
}

test("a visitor who stores nothing gets no cookie", async () => {
  const { session, sent } = visit();
  expect(await session.take("note")).toBeUndefined();
  await session.set("note", undefined);
  expect(sent()).toEqual([]);
});

test("the cookie is HttpOnly and SameSite, and Secure on https", async () => {
  const [plain, secure] = [visit(), visit("", "https://shop.test/")];
  for (const { session } of [plain, secure]) await session.set("cart", "c1");
  expect(plain.sent()).toEqual([expect.stringMatching(/^devanture=.*HttpOnly; SameSite=Lax$/)]);
  expect(secure.sent()).toEqual([expect.stringMatching(/^__Host-.*HttpOnly.*; Secure$/)]);
});

test("an id that the visitor chose is not adopted", async () => {
  const { session, cookie } = visit("devanture=chosen");
  await session.set("cart", "c1");
  expect(cookie()).not.toBe("devanture=chosen");
});

test("simultaneous requests lose none of each other's writes", async () => {
  const cookie = await cookieWith("count", 0);
  const add = () => visit(cookie).session.update("count", (count) => count + 1);
  await Promise.all(Array.from({ length: 10 }, add));
  expect(await visit(cookie).session.get("count")).toBe(10);
});

test("renewing keeps the values and ends the former cookie", async () => {
  const former = await cookieWith("cart", "c1");
  const login = visit(former);
  await login.session.renew();
  expect(await visit(login.cookie()).session.get("cart")).toBe("c1");
  expect(await visit(former).session.get("cart")).toBeUndefined();
});

test("a request under way does not bring back a session that has ended", async () => {
  const cookie = await cookieWith("customer", "ada");
  const slow = visit(cookie);
  await slow.session.get("customer");
  await visit(cookie).session.destroy();
  await slow.session.set("note", "hello");
  for (const each of [cookie, slow.cookie()])
    expect(await visit(each).session.get("customer")).toBeUndefined();
});

test("a session lives on while it is used, and ends once it is not", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const cookie = await cookieWith("cart", "c1");
  for (const [seconds, cart] of [
    [60, "c1"],
    [60, "c1"],
    [101, undefined],
  ]) {
    vi.advanceTimersByTime(seconds * 1000);
    expect(await visit(cookie).session.get("cart")).toBe(cart);
  }
});

test.each([
  [{ "sec-fetch-site": "cross-site" }, true],
  [{ "sec-fetch-site": "same-site" }, true],
  [{ origin: "http://other.test" }, true],
  [{ origin: "null" }, true],
  [{ "sec-fetch-site": "same-origin" }, false],
  [{ origin: "http://shop.test" }, false],
  [{}, false],
])("a post with %j is cross-site: %s", (headers, expected) => {
  const request = new Request("http://shop.test/", { method: "POST", headers });
  expect(isCrossSiteWrite(request)).toBe(expected);
});

test("a return-to address can't leave the site", () => {
  const leaving = [
    "//a.test",
    "/\\a.test",
    "/\t/a.test",
    "/.//a.test",
    "https://a.test",
    "a",
    null,
  ];
  for (const given of leaving) expect(safeReturnTo(given, "/home")).toBe("/home");
  expect(safeReturnTo("/checkout?step=2", "/home")).toBe("/checkout?step=2");
});

test("a password matches its own salted hash, however its accents were typed", async () => {
  const hash = await hashPassword("caf\u00e9 au lait");
  expect(hash).not.toBe(await hashPassword("caf\u00e9 au lait"));
  expect(await verifyPassword("cafe\u0301 au lait", hash)).toBe(true);
  expect(await verifyPassword("cafe au lait", hash)).toBe(false);
  expect(await verifyPassword("", null)).toBe(false);
});
