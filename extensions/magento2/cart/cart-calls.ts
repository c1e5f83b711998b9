import { Refusal, type CartAccess, type Problem } from "devanture/commerce";
import type { MagentoClient } from "../client/client";
import { BAD_INPUT, isShutOut, NO_SUCH_ENTITY, reasonOf } from "../client/errors";
import type { Operation } from "../client/operation";
import { READ_CART } from "./operations";

export type Explain = (reason: string) => Problem;

export const inMagentosWords: Explain = (reason) => ({ code: "REFUSED", reason });

/** Runs operations on one cart, and turns Magento's errors into refusals. */
export class CartCalls {
  readonly #client: MagentoClient;
  readonly #cart: CartAccess;

  constructor(client: MagentoClient, cart: CartAccess) {
    this.#client = client;
    this.#cart = cart;
  }

  /** A cart that was ordered, was cleaned up, or is another website's has expired. */
  read<Data>(operation: Operation<Data>): Promise<Data> {
    return this.#run(operation, {}, async () => ({ code: "CART_EXPIRED" }));
  }

  change<Data>(
    operation: Operation<Data>,
    variables: object = {},
    explain: Explain = inMagentosWords,
  ): Promise<Data> {
    return this.#run(operation, variables, async (reason) => {
      // A dead cart and a wrong coupon have the same category, and messages may be in any language.
      await this.read(READ_CART);
      return explain(reason);
    });
  }

  async #run<Data>(
    operation: Operation<Data>,
    variables: object,
    explain: (reason: string) => Promise<Problem>,
  ): Promise<Data> {
    const { id: cartId, token } = this.#cart;
    try {
      return await this.#client.run(operation, { cartId, ...variables }, token);
    } catch (error) {
      if (isShutOut(error)) throw new Refusal({ code: token ? "LOGIN_REQUIRED" : "CART_EXPIRED" });
      const reason = reasonOf(error, NO_SUCH_ENTITY, BAD_INPUT);
      throw reason === undefined ? error : new Refusal(await explain(reason));
    }
  }
}
