import { expect, test, vi } from "vitest";
import { decodeConditions } from "./conditions";

const encode = (rules) =>
  JSON.stringify(rules).replaceAll("{", "^[").replaceAll("}", "^]").replaceAll('"', "`");

const decode = (encoded, warn = () => {}) => decodeConditions(encoded, { decimals: 2, warn });

const one = (attribute, operator, value) =>
  encode({ 1: { aggregator: "all", value: "1" }, "1--1": { attribute, operator, value } });

test.each([
  ["sku", "()", "A, B", { skus: ["A", "B"] }],
  ["sku", "!{}", "A", { not: { skus: ["A"] } }],
  ["category_ids", "==", 3, { categoryIds: ["3"] }],
  ["price", "&lt;", "19.99", { price: { max: 1998 } }],
  ["price", "^)=", "5", { price: { min: 500 } }],
  ["new", "!=", "1", { not: { attribute: "new", values: ["1", "Yes"] } }],
  ["activity", "{}", ["Yoga"], { attribute: "activity", values: ["Yoga"] }],
])("%s %s %j is understood", (attribute, operator, value, expected) => {
  expect(decode(one(attribute, operator, value))).toEqual({ all: [expected] });
});

test("combinations nest, and can ask for false", () => {
  const sku = (value) => ({ attribute: "sku", operator: "==", value });
  const rules = {
    1: { aggregator: "any", value: "1" },
    "1--1": sku("A"),
    "1--2": { aggregator: "all", value: "0" },
    "1--2--1": sku("B"),
  };
  expect(decode(encode(rules))).toEqual({
    any: [{ skus: ["A"] }, { all: [{ not: { skus: ["B"] } }] }],
  });
});

test("what cannot be understood matches nothing, and is logged", () => {
  const warn = vi.fn();
  expect(decode("^[`1`:", warn)).toEqual({ skus: [] });
  expect(decode(one("weight", ">", "2"), warn)).toEqual({ all: [{ skus: [] }] });
  expect(warn).toHaveBeenCalledTimes(2);
});
