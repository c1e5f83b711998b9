import type { GraphQLContext } from "devanture/graphql";
import { findCart, recovering } from "../cart/access";
import { partOf } from "../shopper/backends";
import { Form } from "../shopper/form";
import { countAttempt } from "../shopper/limits";
import { changeState, forgetShopper, stateOf } from "../shopper/session";
import type { Customer } from "./backend";

export interface Credentials {
  email: string;
  password: string;
}

/** A guest keeps their cart and orders. Whoever follows another customer gets nothing of theirs. */
export async function beginLogin(context: GraphQLContext, token: string): Promise<void> {
  if ((await stateOf(context)).token) await forgetShopper(context);
  await context.user.session.renew();
  await changeState(context, () => ({ token }));
  const hasGuestCart = (await stateOf(context)).carts?.[context.config.shop.id];
  if (hasGuestCart) await recovering(context, () => findCart(context));
}

export async function logIn(args: Credentials, context: GraphQLContext): Promise<void> {
  const form = new Form();
  const email = form.email("email", args.email);
  const password = form.password("password", args.password);
  form.check();
  await countAttempt(context, "login", email);
  await beginLogin(context, await partOf(context, "Customers").logIn(email, password));
}

export async function register(
  { input }: { input: Customer & Credentials },
  context: GraphQLContext,
): Promise<void> {
  const form = new Form();
  const customer = {
    firstName: form.required("firstName", input.firstName),
    lastName: form.required("lastName", input.lastName),
    email: form.email("email", input.email),
  };
  const password = form.newPassword("password", input.password);
  form.check();
  await countAttempt(context, "register", customer.email);
  const token = await partOf(context, "Customers").register(customer, password);
  if (token) await beginLogin(context, token);
}

/** The session is the token's only holder, so the shopper is out even if the backend is down. */
export async function logOut(_args: object, context: GraphQLContext): Promise<void> {
  const { token } = await stateOf(context);
  if (!token) return;
  await forgetShopper(context);
  await context.user.session.renew();
  try {
    await partOf(context, "Customers").logOut(token);
  } catch (err) {
    context.services.logger.warn({ err }, "A customer's token could not be revoked");
  }
}
