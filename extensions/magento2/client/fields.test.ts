import { expect, test } from "vitest";
import { money } from "./fields";

test.each([
  [18.6, "EUR", 1860],
  [1.005, "USD", 101],
  [1250, "JPY", 1250],
  [1.25, "KWD", 1250],
])("reads %d %s as %i minor units", (value, currency, amount) => {
  expect(money.parse({ value, currency })).toEqual({ amount, currency });
});
