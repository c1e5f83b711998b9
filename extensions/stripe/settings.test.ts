import { expect, test } from "vitest";
import { settingsOf } from "./settings";

const good = {
  secretKey: "rk_test_a",
  webhookSecret: "whsec_b",
  expiresInMinutes: 30,
  apiUrl: "http://127.0.0.1:1",
};

test("a key pasted with its line ending is accepted", () => {
  expect(settingsOf({ stripe: { ...good, secretKey: "rk_test_a\r\n" } })).toEqual(good);
});

test.each([
  [{ secretKey: "", webhookSecret: "" }, /SECRET_KEY must.*\n.*WEBHOOK_SECRET must/],
  [{ secretKey: "pk_test_hush" }, /^(?!.*hush).*not the publishable one/],
  [{ webhookSecret: "sk_test_hush" }, /^(?!.*hush).*starts with whsec_/],
  [{ expiresInMinutes: 1440 }, /from 1 to 1380, not 1440/],
  [{ apiUrl: "http://stripe.example" }, /API_URL must be an https origin/],
])("%o is refused by name, with no key repeated", (change, message) => {
  expect(() => settingsOf({ stripe: { ...good, ...change } })).toThrow(message);
});
