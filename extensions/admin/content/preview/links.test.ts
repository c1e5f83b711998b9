import { expect, onTestFinished, test, vi } from "vitest";
import { Signer } from "../../../../app/session/signer";
import { previewedId, previewPath } from "./links.server";

test("accepts a preview link for a day, and not with another id or a later expiry", async () => {
  const signer = new Signer(null, "a secret");
  const url = new URL(await previewPath(signer, "abc"), "http://shop.example");
  const token = url.searchParams.get("token");
  expect(await previewedId(signer, token)).toBe("abc");
  expect(await previewedId(signer, token.replace("abc", "abd"))).toBeNull();
  expect(await previewedId(signer, token.replace("abc.", "abc.9"))).toBeNull();

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 24 * 3600 * 1000 + 1 });
  onTestFinished(() => void vi.useRealTimers());
  expect(await previewedId(signer, token)).toBeNull();
});
