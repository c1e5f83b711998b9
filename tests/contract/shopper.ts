import { randomInt, randomUUID } from "node:crypto";
import { expect } from "vitest";
import type { Facts } from "./facts";

const ERRORS = "errors { code field message }";
const TOTALS = `totals { includesTax subtotal { amount } discount { amount } shipping { amount }
  tax { amount } total { amount currency } }`;
const LINE = "sku name path quantity options { label value } unitPrice { amount } total { amount }";
const CART = `itemCount needsShipping canCheckOut coupon { code problem } ${TOTALS}
  lines { id ${LINE} notices { code message blocking } }`;
const ADDRESS = "firstName lastName line1 city postcode country countryName";
const ORDER = `id number status email couponCode shippingMethod ${TOTALS} lines { ${LINE} }
  shippingAddress { ${ADDRESS} } billingAddress { ${ADDRESS} }
  payment { code url instructions { text details { label value } } }`;
const CUSTOMER = `email firstName lastName addresses { id isDefault address { ${ADDRESS} } }`;

export const PASSWORD = "Correct horse 7";

/** `["REQUIRED email"]`, from a mutation's result. */
export const faults = ({ errors }) =>
  errors.map(({ code, field }) => (field ? `${code} ${field}` : code));

export const quantities = ({ lines }) =>
  Object.fromEntries(lines.map(({ sku, quantity }) => [sku, quantity]));

/** Arguments as GraphQL writes them. */
function literal(value): string {
  if (Array.isArray(value)) return `[${value.map(literal).join()}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const given = Object.entries(value).filter(([, one]) => one !== undefined);
  return `{${given.map(([name, one]) => `${name}: ${literal(one)}`).join()}}`;
}

const call = (name: string, args = {}) => {
  const list = literal(args).slice(1, -1);
  return list ? `${name}(${list})` : name;
};

/** One browser, with its own cookie and network address, that talks to a shop's /graphql. */
export class Shopper {
  cookie = "";
  ip = `10.${randomInt(256)}.${randomInt(256)}.${randomInt(256)}`;
  email = `${randomUUID()}@example.com`;
  url: string;

  constructor(readonly facts: Pick<Facts, "url" | "address" | "paymentMethod">) {
    this.url = facts.url;
  }

  async send(query: string) {
    const response = await fetch(`${this.url}/graphql`, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        "x-forwarded-for": this.ip,
        cookie: this.cookie,
      },
      body: JSON.stringify({ query }),
    });
    this.cookie = response.headers.getSetCookie().at(-1)?.split(";")[0] ?? this.cookie;
    return response;
  }

  /** The one root field's value. A GraphQL error fails the test. */
  async ask(query: string) {
    const { data, errors } = await (await this.send(query)).json();
    expect(errors, query).toBeUndefined();
    return data[Object.keys(data)[0]];
  }

  mutate = (name: string, args = {}, fields = "") =>
    this.ask(`mutation { ${call(name, args)} { ${ERRORS} ${fields} } }`);

  cart = () => this.ask(`{ cart { ${CART} } }`);
  changeCart = (name: string, args = {}) => this.mutate(name, args, `cart { ${CART} }`);
  add = (...items: object[]) => this.changeCart("addToCart", { items });

  checkout = (args = {}) =>
    this.ask(`{ ${call("checkout", args)} { country { code } ${TOTALS}
      shippingMethod { code } shippingMethods { code label price { amount } }
      paymentMethods { code label online } } }`);

  /** The checkout form, filled in, for the total that the shop shows now. */
  async form(changes = {}) {
    const { address, paymentMethod } = this.facts;
    const { country, region, postcode } = address;
    const { totals, shippingMethod } = await this.checkout({ country, region, postcode });
    return {
      idempotencyKey: randomUUID(),
      expectedTotal: totals.total.amount,
      email: this.email,
      [shippingMethod ? "shippingAddress" : "billingAddress"]: address,
      shippingMethod: shippingMethod?.code,
      paymentMethod,
      ...changes,
    };
  }

  place = (input: object) => this.mutate("placeOrder", { input }, `order { ${ORDER} }`);
  order = (id: string) => this.ask(`{ ${call("order", { id })} { ${ORDER} } }`);
  cancelPayment = (orderId: string) =>
    this.mutate("cancelPayment", { orderId }, "order { status }");

  async buy(item: object, changes = {}) {
    expect(faults(await this.add(item))).toEqual([]);
    const placed = await this.place(await this.form(changes));
    expect(faults(placed)).toEqual([]);
    return placed.order;
  }

  customer = () => this.ask(`{ customer { ${CUSTOMER} } }`);
  changeAccount = (name: string, args = {}) => this.mutate(name, args, `customer { ${CUSTOMER} }`);
  logIn = (email = this.email, password = PASSWORD) =>
    this.changeAccount("logIn", { email, password });

  async register() {
    const input = { email: this.email, password: PASSWORD, firstName: "Ada", lastName: "Byron" };
    expect(faults(await this.changeAccount("register", { input }))).toEqual([]);
    return this;
  }
}
