import type { Address, Customer, CustomerBackend, Order, SavedAddress } from "devanture/commerce";
import { countRows } from "../database/count-rows";
import type { Database } from "../database/schema";
import { findOrderRow, orderOf } from "../sales/orders/read";
import type { SalesScope } from "../sales/scope";
import { orTryAgain } from "../sales/write";
import { addressesOf, deleteAddress, saveAddress } from "./addresses";
import * as credentials from "./credentials";
import { changeAccount, customerOf } from "./rows";
import { customerIdOf, holderOf, revokeToken } from "./tokens";

/** One account serves every shop. The shop only gives its mail a language. */
export class Customers implements CustomerBackend {
  readonly #scope: SalesScope;
  readonly #db: Database;

  constructor(scope: SalesScope) {
    this.#scope = scope;
    this.#db = scope.db;
  }

  register(customer: Customer, password: string): Promise<string> {
    return credentials.register(this.#db, customer, password);
  }

  logIn(email: string, password: string): Promise<string> {
    return credentials.logIn(this.#db, email, password);
  }

  logOut(token: string): Promise<void> {
    return orTryAgain(revokeToken(this.#db, token));
  }

  async customer(token: string): Promise<Customer> {
    const { email, firstName, lastName } = await customerOf(this.#db, token);
    return { email, firstName, lastName };
  }

  async update(token: string, names: Omit<Customer, "email">): Promise<void> {
    await changeAccount(this.#db, token, (trx, id) =>
      trx.updateTable("customers").set(names).where("id", "=", id).execute(),
    );
  }

  requestPasswordReset(email: string): Promise<void> {
    return credentials.requestPasswordReset(this.#scope, email);
  }

  async isResetLinkValid({ token }: { token: string }): Promise<boolean> {
    return (await holderOf(this.#db, "reset", token)) !== undefined;
  }

  resetPassword({ token }: { token: string }, password: string): Promise<string> {
    return credentials.resetPassword(this.#scope, token, password);
  }

  changePassword(token: string, current: string, next: string): Promise<string> {
    return credentials.changePassword(this.#scope, token, current, next);
  }

  /** Its orders stay in the merchant's books, tied to no account. */
  async deleteAccount(token: string, password: string): Promise<void> {
    await credentials.requirePassword(this.#db, token, password);
    await changeAccount(this.#db, token, (trx, id) =>
      trx.deleteFrom("customers").where("id", "=", id).execute(),
    );
  }

  async addresses(token: string): Promise<SavedAddress[]> {
    return addressesOf(this.#db, await customerIdOf(this.#db, token));
  }

  saveAddress(
    token: string,
    id: string | null,
    address: Address,
    isDefault: boolean,
  ): Promise<void> {
    return changeAccount(this.#db, token, (trx, customerId) =>
      saveAddress(trx, customerId, { id, address, isDefault }),
    );
  }

  deleteAddress(token: string, id: string): Promise<void> {
    return changeAccount(this.#db, token, (trx, customerId) => deleteAddress(trx, customerId, id));
  }

  async orders(
    token: string,
    page: number,
    size: number,
  ): Promise<{ items: Order[]; total: number }> {
    const customerId = await customerIdOf(this.#db, token);
    const own = this.#db.selectFrom("orders").where("customerId", "=", customerId);
    const newest = own.selectAll().orderBy("number", "desc");
    const rows = await newest
      .limit(size)
      .offset((page - 1) * size)
      .execute();
    return { items: rows.map(orderOf), total: await countRows(own) };
  }

  async order(token: string, id: string): Promise<Order | null> {
    const customerId = await customerIdOf(this.#db, token);
    const row = await findOrderRow(this.#db, id);
    return row?.customerId === customerId ? orderOf(row) : null;
  }
}
