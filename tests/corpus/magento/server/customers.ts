import { randomBytes } from "node:crypto";
import { checkedAddress } from "./directory";
import { badInput, BASE, noSuchEntity, notAuthenticated, notAuthorised } from "./values";

export function requireCustomer({ customer }) {
  if (!customer) throw notAuthorised("The current customer isn't authorized.");
  return customer;
}

function checkedPassword(password) {
  if (password.length < 8)
    throw badInput(
      "The password needs at least 8 characters. Create a new password and try again.",
    );
  if ([/[a-z]/, /[A-Z]/, /\d/, /[^a-z\d]/i].filter((each) => each.test(password)).length < 3) {
    throw badInput(
      "Minimum of different classes of characters in password is 3. " +
        "Classes of characters: Lower Case, Upper Case, Digits, Special Characters.",
    );
  }
  return password;
}

function revokeTokens({ state }, customer) {
  for (const [token, owner] of state.tokens) if (owner === customer) state.tokens.delete(token);
}

function ordersOf(customer, { filter, currentPage, pageSize, sort }, { state }) {
  const own = state.orders.filter(
    (order) => order.customer === customer && (!filter || order.number === filter.number.eq),
  );
  if (sort?.sort_direction === "DESC") own.reverse();
  const page = Math.min(currentPage, Math.ceil(own.length / pageSize));
  return { total_count: own.length, items: own.slice((page - 1) * pageSize, page * pageSize) };
}

const customerNode = (customer, context) => ({
  ...customer,
  addresses: customer.addresses.map((address) => ({
    ...address,
    region: { region: address.regionName },
  })),
  orders: (args) => ordersOf(customer, args, context),
});

function ownAddress(id, context) {
  const address = requireCustomer(context).addresses.find((each) => each.id === id);
  if (!address)
    throw notAuthorised(`Current customer does not have permission to address with ID "${id}"`);
  return address;
}

function saveAddress(address, input, context) {
  const { region_id: id, region_code: code, region: text } = input.region ?? {};
  if (input.country_code === "US" && !id)
    throw badInput("A region_id is required for the specified country code");
  const changes = input.country_code ? checkedAddress(input, { id, code, text }) : input;
  for (const flag of ["default_shipping", "default_billing"])
    if (input[flag]) for (const other of context.customer.addresses) other[flag] = false;
  return Object.assign(address, changes);
}

export const customerResolvers = {
  customer: (_, context) => customerNode(requireCustomer(context), context),

  createCustomerV2({ input }, context) {
    const { customers, confirmsAccounts } = context.state;
    const password = checkedPassword(input.password);
    if (customers.has(input.email))
      throw badInput(
        "A customer with the same email address already exists in an associated website.",
      );
    customers.set(input.email, {
      ...input,
      password,
      addresses: [],
      isConfirmed: !confirmsAccounts,
    });
    return { customer: customerNode(customers.get(input.email), context) };
  },

  generateCustomerToken({ email, password }, { state }) {
    const customer = state.customers.get(email);
    if (customer?.password !== password || !customer.isConfirmed) {
      throw notAuthenticated(
        "The account sign-in was incorrect or your account is disabled temporarily. Please wait and try again later.",
      );
    }
    const token = `eyJraWQiOiIxIn0.${randomBytes(24).toString("base64url")}`;
    state.tokens.set(token, customer);
    return { token };
  },

  revokeCustomerToken(_, context) {
    revokeTokens(context, requireCustomer(context));
    return { result: true };
  },

  updateCustomerV2: ({ input }, context) => ({
    customer: customerNode(Object.assign(requireCustomer(context), input), context),
  }),

  changeCustomerPassword({ currentPassword, newPassword }, context) {
    const customer = requireCustomer(context);
    if (customer.password !== currentPassword) throw notAuthenticated("Invalid login or password.");
    customer.password = checkedPassword(newPassword);
    return customerNode(customer, context);
  },

  requestPasswordResetEmail({ email }, { state }) {
    const customer = state.customers.get(email);
    if (!customer) throw badInput("Cannot reset the customer's password");
    customer.resetToken = randomBytes(16).toString("hex");
    const query = new URLSearchParams({ id: "1", token: customer.resetToken });
    state.mails.push({ to: email, link: `${BASE}customer/account/createPassword/?${query}` });
    return true;
  },

  resetPassword({ email, resetPasswordToken, newPassword }, { state }) {
    const customer = state.customers.get(email);
    if (!customer) throw noSuchEntity("Cannot set the customer's password");
    if (customer.resetToken !== resetPasswordToken)
      throw badInput("The password token is mismatched. Reset and try again.");
    Object.assign(customer, { password: checkedPassword(newPassword), resetToken: undefined });
    return true;
  },

  deleteCustomer(_, context) {
    revokeTokens(context, requireCustomer(context));
    return context.state.customers.delete(context.customer.email);
  },

  createCustomerAddress({ input }, context) {
    const { addresses } = requireCustomer(context);
    addresses.push(saveAddress({ id: ++context.state.lastId }, input, context));
    return addresses.at(-1);
  },

  updateCustomerAddress: ({ id, input }, context) =>
    saveAddress(ownAddress(id, context), input, context),

  deleteCustomerAddress({ id }, context) {
    const address = ownAddress(id, context);
    if (address.default_shipping || address.default_billing)
      throw badInput(
        `Customer Address ${id} is set as default shipping address and can not be deleted`,
      );
    context.customer.addresses = context.customer.addresses.filter((each) => each !== address);
    return true;
  },
};
