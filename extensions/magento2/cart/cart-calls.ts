import { Refusal, type CartAccess } from "devanture/commerce";
import type { MagentoClient } from "../client/client";
import { BAD_INPUT, isShutOut, NO_SUCH_ENTITY, NOT_AUTHORISED, reasonOf } from "../client/errors";
import { inMagentosWords, type Explain } from "../client/errors";
import type { Operation } from "../client/operation";
import { QUANTITIES } from "./operations";

/** The merchant allows no guest checkout, or none for a download. */
export class GuestRefusal extends Refusal {}

/** Runs operations on one cart, and turns Magento's errors into refusals. */
export class CartCalls {
  readonly #client: MagentoClient;
  readonly #cart: CartAccess;

  constructor(client: MagentoClient, cart: CartAccess) {
    this.#client = client;
    this.#cart = cart;
  }

  /** A cart that was ordered, was cleaned up, or is another website's has expired. */
  async read<Data>(operation: Operation<Data>): Promise<Data> {
    try {
      return await this.#run(operation, {});
    } catch (error) {
      if (isShutOut(error) && this.#cart.token) throw new Refusal({ code: "LOGIN_REQUIRED" });
      const isGone = isShutOut(error) || reasonOf(error, NO_SUCH_ENTITY, BAD_INPUT) !== undefined;
      throw isGone ? new Refusal({ code: "CART_EXPIRED" }) : error;
    }
  }

  async change<Data>(
    operation: Operation<Data>,
    variables: object = {},
    explain: Explain = inMagentosWords,
  ): Promise<Data> {
    try {
      return await this.#run(operation, variables);
    } catch (error) {
      const reason = reasonOf(error, NO_SUCH_ENTITY, BAD_INPUT, NOT_AUTHORISED);
      if (reason === undefined && !isShutOut(error)) throw error;
      // A dead cart and a wrong coupon have the same category, and messages may be in any language.
      await this.read(QUANTITIES);
      if (reason === undefined) throw error;
      const isForCustomers = isShutOut(error) && !this.#cart.token;
      throw isForCustomers
        ? new GuestRefusal(inMagentosWords(reason))
        : new Refusal(explain(reason));
    }
  }

  #run<Data>(operation: Operation<Data>, variables: object): Promise<Data> {
    const { id: cartId, token } = this.#cart;
    return this.#client.run(operation, { cartId, ...variables }, token);
  }
}
