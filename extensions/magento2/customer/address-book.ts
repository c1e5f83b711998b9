import { Refusal, type Address, type SavedAddress } from "devanture/commerce";
import { z } from "zod";
import { ADDRESS, addressFields, customerAddressInput, toAddress } from "../checkout/addresses";
import type { Countries } from "../checkout/countries";
import type { MagentoClient } from "../client/client";
import { listOf, optionalText } from "../client/fields";
import { Operation } from "../client/operation";
import { asCustomer } from "./as-customer";
import { action } from "./operations";

const savedAddress = addressFields.extend({
  id: z.number(),
  default_shipping: z.boolean().nullish(),
  default_billing: z.boolean().nullish(),
  region: z
    .object({ region: optionalText })
    .nullish()
    .transform((given) => given?.region ?? null),
});

export const ADDRESSES = new Operation({
  text: `query Addresses {
    customer { addresses { id default_shipping default_billing ${ADDRESS} region { region } } }
  }`,
  data: z
    .object({ customer: z.object({ addresses: listOf(savedAddress) }) })
    .transform(({ customer }) => customer.addresses),
});

export const ADD_ADDRESS = action(`mutation AddAddress($input: CustomerAddressInput!) {
  createCustomerAddress(input: $input) { id }
}`);

export const UPDATE_ADDRESS =
  action(`mutation UpdateAddress($id: Int!, $input: CustomerAddressInput) {
  updateCustomerAddress(id: $id, input: $input) { id }
}`);

export const DELETE_ADDRESS = action(`mutation DeleteAddress($id: Int!) {
  deleteCustomerAddress(id: $id)
}`);

const asDefault = (is: boolean): object => ({ default_shipping: is, default_billing: is });

export class AddressBook {
  readonly #client: MagentoClient;
  readonly #countries: Countries;

  constructor(client: MagentoClient, countries: Countries) {
    this.#client = client;
    this.#countries = countries;
  }

  async list(token: string): Promise<SavedAddress[]> {
    return Promise.all(
      (await asCustomer(this.#client, token, ADDRESSES)).map(async (each) => ({
        id: String(each.id),
        isDefault: !!each.default_shipping,
        address: await toAddress(this.#countries, each),
      })),
    );
  }

  async save(
    token: string,
    id: string | null,
    address: Address,
    isDefault: boolean,
  ): Promise<void> {
    const fields = await customerAddressInput(this.#countries, address);
    if (id === null) {
      const isFirst = (await asCustomer(this.#client, token, ADDRESSES)).length === 0;
      const input = { ...fields, ...asDefault(isDefault || isFirst) };
      await asCustomer(this.#client, token, ADD_ADDRESS, { input });
      return;
    }
    const own = await this.#own(token, id);
    // A customer may have another default for billing, which an edit of the street must not undo.
    const input =
      isDefault === !!own.default_shipping ? fields : { ...fields, ...asDefault(isDefault) };
    await asCustomer(this.#client, token, UPDATE_ADDRESS, { id: own.id, input });
  }

  async delete(token: string, id: string): Promise<void> {
    const own = await this.#own(token, id);
    // Magento deletes no default address.
    if (own.default_shipping || own.default_billing)
      await asCustomer(this.#client, token, UPDATE_ADDRESS, {
        id: own.id,
        input: asDefault(false),
      });
    await asCustomer(this.#client, token, DELETE_ADDRESS, { id: own.id });
  }

  /** For another customer's address, Magento gives the same error as for a dead token. */
  async #own(token: string, id: string): Promise<z.output<typeof savedAddress>> {
    const all = await asCustomer(this.#client, token, ADDRESSES);
    const own = all.find((each) => String(each.id) === id);
    if (!own) throw new Refusal({ code: "NOT_FOUND" });
    return own;
  }
}
