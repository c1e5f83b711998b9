import type { GraphQLContext } from "devanture/graphql";
import { readAddress, type AddressInput } from "../checkout/address";
import { countriesOf } from "../checkout/countries";
import { partOf } from "../shopper/backends";
import { Form, type Typed } from "../shopper/form";
import type { Customer } from "./backend";
import { requireCustomer } from "./current";

export async function updateCustomer(
  args: Omit<Customer, "email">,
  context: GraphQLContext,
): Promise<void> {
  const { token } = await requireCustomer(context);
  const form = new Form();
  const firstName = form.required("firstName", args.firstName);
  const lastName = form.required("lastName", args.lastName);
  form.check();
  await partOf(context, "Customers").update(token, { firstName, lastName });
}

export async function saveAddress(
  args: { id?: Typed; address: AddressInput; isDefault?: boolean | null },
  context: GraphQLContext,
): Promise<void> {
  const { token } = await requireCustomer(context);
  const form = new Form();
  const address = readAddress(form, "address", args.address, await countriesOf(context));
  form.check();
  const isDefault = args.isDefault ?? false;
  await partOf(context, "Customers").saveAddress(token, args.id || null, address, isDefault);
}

export async function deleteAddress(
  { id }: { id: string },
  context: GraphQLContext,
): Promise<void> {
  const { token } = await requireCustomer(context);
  await partOf(context, "Customers").deleteAddress(token, id);
}
