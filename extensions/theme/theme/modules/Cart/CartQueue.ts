import type { FormValues } from "theme/components/forms/formValues";
import type { CartFailure, CartState } from "theme/modules/Cart/cartState";
import { emptyCart, predictCart, type Prediction } from "theme/modules/Cart/predictCart";
import type { CartFragment } from "~/graphql/graphql";

/** What `/api/cart` answers. */
export interface CartReply {
  cart?: CartFragment;
  /** Why nothing was changed. */
  message?: string;
}

export interface CartConnection {
  currency: string;
  /** With no values, it only reads. It rejects when no answer comes. */
  send(values?: FormValues): Promise<CartReply>;
  readHint(): string;
  publish(state: CartState): void;
}

/**
 * Sends changes one at a time, so that answers can't cross, and so that the first has made the
 * session before the second leaves. It shows the server's last word plus what is still to come,
 * and so a change that fails undoes itself.
 */
export default class CartQueue {
  readonly #connection: CartConnection;
  readonly #pending = new Set<{ predict?: Prediction }>();
  #saved: { cart: CartFragment; hint: string } | undefined;
  #failures = 0;
  #last: Promise<unknown> = Promise.resolve();

  constructor(connection: CartConnection) {
    this.#connection = connection;
  }

  /** Resolves to why it failed, if it did. */
  change(values: FormValues, predict?: Prediction): Promise<CartFailure | undefined> {
    const change = { predict };
    this.#pending.add(change);
    this.#publish({ failure: undefined });
    return this.#inTurn(async () => {
      const { cart, message } = await this.#ask(values);
      const failure = cart && !message ? undefined : { intent: values.intent, message };
      if (failure) this.#failures++;
      this.#pending.delete(change);
      this.#publish(failure && { failure });
      // The change may have been made, and only its answer lost.
      if (!cart) void this.refresh();
      return failure;
    });
  }

  refresh(): Promise<void> {
    return this.#inTurn(() => this.#read());
  }

  /** Catches up with a change that was made elsewhere: in another tab, or by a login or a logout. */
  follow(): Promise<void> {
    return this.#inTurn(async () => {
      const hint = this.#connection.readHint();
      if (hint === this.#saved?.hint) return;
      if (!hint && this.#saved) this.adopt(emptyCart(this.#connection.currency));
      else await this.#read();
    });
  }

  /** Takes the cart that came with a page, unless changes are about to outdate it. */
  adopt(cart: CartFragment): void {
    if (this.#pending.size === 0) this.#save(cart);
    this.#publish();
  }

  /** Waits until no change is under way, and says whether all of them were saved. */
  async settled(): Promise<boolean> {
    const before = this.#failures;
    while (this.#pending.size > 0) await this.#last;
    return this.#failures === before;
  }

  async #read(): Promise<void> {
    await this.#ask();
    this.#publish(this.#saved ? {} : { failure: {} });
  }

  async #ask(values?: FormValues): Promise<CartReply> {
    const reply = await this.#connection.send(values).catch((): CartReply => ({}));
    if (reply.cart) this.#save(reply.cart);
    return reply;
  }

  #save(cart: CartFragment): void {
    this.#saved = { cart, hint: this.#connection.readHint() };
  }

  #inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(step);
    this.#last = result;
    return result;
  }

  #publish(also?: CartState): void {
    const predictions = [...this.#pending].flatMap(({ predict }) => predict ?? []);
    const saved = this.#saved?.cart;
    const cart =
      predictions.length > 0
        ? predictCart(saved ?? emptyCart(this.#connection.currency), predictions)
        : saved;
    this.#connection.publish({ cart, isSaving: this.#pending.size > 0, ...also });
  }
}
