import type { Customer } from "devanture/commerce";
import { z } from "zod";
import { ALREADY_EXISTS, BAD_INPUT, NO_SUCH_ENTITY, NOT_AUTHENTICATED } from "../client/errors";
import { optionalText } from "../client/fields";
import { Operation } from "../client/operation";

/** A mutation that succeeds by reporting no error. */
export const action = (text: string): Operation<unknown> =>
  new Operation({ text, data: z.object({}) });

const customer = z
  .object({ email: z.string(), firstname: optionalText, lastname: optionalText })
  .transform(({ email, firstname, lastname }): Customer => ({
    email,
    firstName: firstname ?? "",
    lastName: lastname ?? "",
  }));

export const CUSTOMER = new Operation({
  text: `query Customer { customer { email firstname lastname } }`,
  data: z.object({ customer }).transform((data) => data.customer),
});

export const LOG_IN = new Operation({
  text: `mutation LogIn($email: String!, $password: String!) {
    generateCustomerToken(email: $email, password: $password) { token }
  }`,
  data: z
    .object({ generateCustomerToken: z.object({ token: z.string() }) })
    .transform((data) => data.generateCustomerToken.token),
});

export const LOG_OUT = action(`mutation LogOut { revokeCustomerToken { result } }`);

export const REGISTER = action(`mutation Register($input: CustomerCreateInput!) {
  createCustomerV2(input: $input) { customer { email } }
}`);

export const UPDATE_CUSTOMER = action(`mutation UpdateCustomer($input: CustomerUpdateInput!) {
  updateCustomerV2(input: $input) { customer { email } }
}`);

export const CHANGE_PASSWORD =
  action(`mutation ChangePassword($password: String!, $newPassword: String!) {
  changeCustomerPassword(currentPassword: $password, newPassword: $newPassword) { email }
}`);

export const RESET_PASSWORD =
  action(`mutation ResetPassword($email: String!, $token: String!, $password: String!) {
  resetPassword(email: $email, resetPasswordToken: $token, newPassword: $password)
}`);

export const DELETE_CUSTOMER = action(`mutation DeleteCustomer { deleteCustomer }`);

export const REFUSALS = [BAD_INPUT, NO_SUCH_ENTITY, NOT_AUTHENTICATED, ALREADY_EXISTS];

/** Magento's refusal would tell whether the address has an account. */
export const REQUEST_RESET = new Operation({
  text: `mutation RequestReset($email: String!) { requestPasswordResetEmail(email: $email) }`,
  data: z.object({}),
  tolerates: ({ category }) => REFUSALS.includes(category ?? ""),
});
