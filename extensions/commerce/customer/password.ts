import type { GraphQLContext } from "devanture/graphql";
import { Refusal } from "../refusals/refusal";
import { partOf } from "../shopper/backends";
import { Form, tidy, type Typed } from "../shopper/form";
import { countAttempt } from "../shopper/limits";
import { changeState, forgetShopper } from "../shopper/session";
import { requireCustomer } from "./current";
import { beginLogin } from "./login";

export async function requestPasswordReset(
  args: { email: string },
  context: GraphQLContext,
): Promise<void> {
  const form = new Form();
  const email = form.email("email", args.email);
  form.check();
  await countAttempt(context, "requestReset", email);
  await partOf(context, "Customers").requestPasswordReset(email);
}

export async function isResetLinkValid(
  args: { token: string; email?: Typed },
  context: GraphQLContext,
): Promise<boolean> {
  const link = { token: tidy(args.token), email: tidy(args.email).toLowerCase() || null };
  const customers = context.services.DI.Customers;
  return !!customers && ((await customers.isResetLinkValid?.(link)) ?? true);
}

export async function resetPassword(
  args: { token: string; email?: Typed; password: string },
  context: GraphQLContext,
): Promise<void> {
  const form = new Form();
  const email = args.email ? form.email("email", args.email) : null;
  const password = form.newPassword("password", args.password);
  form.check();
  await countAttempt(context, "reset");
  const link = { token: tidy(args.token), email };
  await beginLogin(context, await partOf(context, "Customers").resetPassword(link, password));
}

export async function changePassword(
  args: { currentPassword: string; newPassword: string },
  context: GraphQLContext,
): Promise<void> {
  const customer = await requireCustomer(context);
  const form = new Form();
  const current = form.password("currentPassword", args.currentPassword);
  const next = form.newPassword("newPassword", args.newPassword);
  form.check();
  await countAttempt(context, "confirm", customer.email);
  const token = await partOf(context, "Customers").changePassword(customer.token, current, next);
  await context.user.session.renew();
  await changeState(context, () => ({ token }));
}

export async function deleteAccount(
  args: { password: string },
  context: GraphQLContext,
): Promise<void> {
  const { token, email } = await requireCustomer(context);
  const customers = partOf(context, "Customers");
  if (!customers.deleteAccount) throw new Refusal({ code: "UNSUPPORTED" });
  const form = new Form();
  const password = form.password("password", args.password);
  form.check();
  await countAttempt(context, "confirm", email);
  await customers.deleteAccount(token, password);
  await forgetShopper(context);
  await context.user.session.renew();
}
