import type { GraphQLContext } from "devanture/graphql";
import { isRefusal, Refusal } from "../refusals/refusal";
import { partOf } from "../shopper/backends";
import { forgetEndedLogin, stateOf } from "../shopper/session";
import type { Customer } from "./backend";

export interface LoggedIn extends Customer {
  token: string;
}

/** Null for a guest, and for a login that has ended, which is then forgotten. */
export async function currentCustomer(context: GraphQLContext): Promise<LoggedIn | null> {
  const { token } = await stateOf(context);
  if (!token || !context.services.DI.Customers) return null;
  try {
    return { ...(await partOf(context, "Customers").customer(token)), token };
  } catch (error) {
    if (!isRefusal(error, "LOGIN_REQUIRED")) throw error;
    await forgetEndedLogin(context);
    return null;
  }
}

export async function requireCustomer(context: GraphQLContext): Promise<LoggedIn> {
  const customer = await currentCustomer(context);
  if (!customer) throw new Refusal({ code: "LOGIN_REQUIRED" });
  return customer;
}
