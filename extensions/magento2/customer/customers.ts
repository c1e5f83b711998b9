import type { CustomerBackend } from "devanture/commerce";
import type { Countries } from "../checkout/countries";
import type { StoreView } from "../store/store-view";
import { Accounts } from "./accounts";
import { AddressBook } from "./address-book";
import { asCustomer } from "./as-customer";
import { CUSTOMER, REQUEST_RESET, UPDATE_CUSTOMER } from "./operations";
import { readOrders } from "./orders";

export function createCustomers(view: StoreView, countries: Countries): CustomerBackend {
  const { client } = view;
  const accounts = new Accounts(view);
  const book = new AddressBook(client, countries);
  return {
    register: (customer, password) => accounts.register(customer, password),
    logIn: (email, password) => accounts.logIn(email, password),
    logOut: (token) => accounts.logOut(token),
    customer: (token) => asCustomer(client, token, CUSTOMER),
    async update(token, { firstName: firstname, lastName: lastname }) {
      await asCustomer(client, token, UPDATE_CUSTOMER, { input: { firstname, lastname } });
    },
    async requestPasswordReset(email) {
      await client.run(REQUEST_RESET, { email });
    },
    resetPassword: (link, password) => accounts.resetPassword(link, password),
    changePassword: (token, current, next) => accounts.changePassword(token, current, next),
    deleteAccount: (token, password) => accounts.delete(token, password),
    addresses: (token) => book.list(token),
    saveAddress: (token, id, address, isDefault) => book.save(token, id, address, isDefault),
    deleteAddress: (token, id) => book.delete(token, id),
    orders: (token, page, pageSize) => readOrders({ view, countries }, token, { page, pageSize }),
    async order(token, id) {
      if (!id.trim()) return null;
      const query = { filter: { number: { eq: id } }, page: 1, pageSize: 1 };
      const { items } = await readOrders({ view, countries }, token, query);
      return items.find(({ number }) => number === id) ?? null;
    },
  };
}
