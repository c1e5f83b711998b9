import { expect, test } from "vitest";
import { createForwarding } from "./forwarding";

const request = (peer, headers) => ({ socket: { remoteAddress: peer }, headers });

test.each([
  ["no proxy is trusted", [], "127.0.0.1", "203.0.113.9", "127.0.0.1"],
  ["the peer is not the proxy", ["10.0.0.0/8"], "198.51.100.1", "203.0.113.9", "198.51.100.1"],
  [
    "the client sent a header of its own",
    ["10.0.0.0/8"],
    "10.0.0.1",
    "192.0.2.1, 203.0.113.9",
    "203.0.113.9",
  ],
  [
    "two proxies stand in a row",
    ["10.0.0.0/8"],
    "::ffff:10.0.0.1",
    "203.0.113.9, 10.0.0.2",
    "203.0.113.9",
  ],
  ["the proxy appends a port", ["loopback"], "::1", "[2001:DB8::1]:4711", "2001:db8::1"],
  ["the header holds no address", ["loopback"], "127.0.0.1", "unknown", "127.0.0.1"],
])("finds the client's address when %s", (_, trusted, peer, header, expected) => {
  expect(createForwarding(trusted).clientIp(request(peer, { "x-forwarded-for": header }))).toBe(
    expected,
  );
});

test("believes a forwarded host from a trusted proxy alone", () => {
  const { header } = createForwarding(["10.0.0.1"]);
  const headers = { "x-forwarded-host": "shop.example" };
  expect(header(request("10.0.0.1", headers), "x-forwarded-host")).toBe("shop.example");
  expect(header(request("10.0.0.2", headers), "x-forwarded-host")).toBeUndefined();
});
