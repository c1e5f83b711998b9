import { describe } from "vitest";
import { accountsContract } from "./accounts";
import { cartContract } from "./cart";
import { catalogContract } from "./catalog";
import { checkoutContract } from "./checkout";
import type { Contract } from "./facts";
import { passwordsContract } from "./passwords";

export type { Facts } from "./facts";

/** Declares the tests that every backend must pass, through a running shop's GraphQL. */
export function backendContract(facts: Contract["facts"], lacks: Contract["lacks"] = []) {
  const contract = { facts, lacks };
  describe("catalogue and content", () => catalogContract(contract));
  describe("cart", () => cartContract(contract));
  describe("checkout", () => checkoutContract(contract));
  describe("accounts", () => accountsContract(contract));
  describe("passwords", () => passwordsContract(contract));
}
