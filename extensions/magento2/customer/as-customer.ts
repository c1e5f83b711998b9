import { Refusal } from "devanture/commerce";
import type { MagentoClient } from "../client/client";
import { BAD_INPUT, isShutOut, NOT_AUTHENTICATED, reasonOf } from "../client/errors";
import type { Operation } from "../client/operation";

/** Runs an operation with a customer's token, and turns Magento's errors into refusals. */
export async function asCustomer<Data>(
  client: MagentoClient,
  token: string,
  operation: Operation<Data>,
  variables: Record<string, unknown> = {},
): Promise<Data> {
  try {
    return await client.run(operation, variables, token);
  } catch (error) {
    // A locked account's token gives an authentication error.
    if (isShutOut(error) || reasonOf(error, NOT_AUTHENTICATED) !== undefined)
      throw new Refusal({ code: "LOGIN_REQUIRED" });
    const reason = reasonOf(error, BAD_INPUT);
    throw reason === undefined ? error : new Refusal({ code: "REFUSED", reason });
  }
}
