import { setTimeout as sleep } from "node:timers/promises";
import { Refusal, type Customer } from "devanture/commerce";
import {
  BAD_INPUT,
  inMagentosWords,
  NOT_AUTHENTICATED,
  reasonOf,
  type Explain,
} from "../client/errors";
import type { Operation } from "../client/operation";
import type { StoreView } from "../store/store-view";
import { asCustomer } from "./as-customer";
import { CHANGE_PASSWORD, CUSTOMER, DELETE_CUSTOMER, LOG_IN, LOG_OUT } from "./operations";
import { REFUSALS, REGISTER, RESET_PASSWORD } from "./operations";

const CHARACTER_CLASSES = [/[a-z]/, /[A-Z]/, /\d/, /[^a-zA-Z\d]/];

/** Magento revokes tokens by their date, to the second, so it may end one made straight after. */
const REVOCATION_MS = 1000;

/** In another language, the shopper gets Magento's own sentence. */
const TAKEN = /same email address already exists/i;

/** What makes, proves and ends a customer's credentials. */
export class Accounts {
  readonly #view: StoreView;

  constructor(view: StoreView) {
    this.#view = view;
  }

  async register(
    { email, firstName, lastName }: Customer,
    password: string,
  ): Promise<string | null> {
    const input = { email, firstname: firstName, lastname: lastName, password };
    await this.#setPassword(REGISTER, { input }, password, (reason) =>
      TAKEN.test(reason) ? { code: "EMAIL_UNAVAILABLE" } : inMagentosWords(reason),
    );
    return this.#tokenFor(email, password);
  }

  async logIn(email: string, password: string): Promise<string> {
    const token = await this.#tokenFor(email, password);
    if (token === null) throw new Refusal({ code: "LOGIN_FAILED" });
    return token;
  }

  async logOut(token: string): Promise<void> {
    await asCustomer(this.#view.client, token, LOG_OUT).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
    });
  }

  async resetPassword(
    link: { token: string; email: string | null },
    password: string,
  ): Promise<string> {
    const { email, token } = link;
    if (!email) throw new Refusal({ code: "REQUIRED", field: "email" });
    await this.#setPassword(RESET_PASSWORD, { email, token, password }, password, () => ({
      code: "RESET_LINK_INVALID",
    }));
    return this.#startAfresh(email, password);
  }

  async changePassword(token: string, password: string, newPassword: string): Promise<string> {
    const email = await this.#confirm(token, password);

    await this.#setPassword(
      CHANGE_PASSWORD,
      { password, newPassword },
      newPassword,
      inMagentosWords,
      token,
    );
    return this.#startAfresh(email, newPassword);
  }

  async delete(token: string, password: string): Promise<void> {
    await this.#confirm(token, password);
    await asCustomer(this.#view.client, token, DELETE_CUSTOMER);
  }

  /** Null also for an account that is locked, or not confirmed yet. */
  async #tokenFor(email: string, password: string): Promise<string | null> {
    try {
      return await this.#view.client.run(LOG_IN, { email, password });
    } catch (error) {
      if (reasonOf(error, NOT_AUTHENTICATED, BAD_INPUT) === undefined) throw error;
      return null;
    }
  }

  /** Gives the customer's e-mail address. */
  async #confirm(token: string, password: string): Promise<string> {
    const { email } = await asCustomer(this.#view.client, token, CUSTOMER);
    if (!(await this.#tokenFor(email, password))) throw new Refusal({ code: "WRONG_PASSWORD" });
    return email;
  }

  async #startAfresh(email: string, password: string): Promise<string> {
    await this.logOut(await this.logIn(email, password));
    await sleep(REVOCATION_MS);
    return this.logIn(email, password);
  }

  /** Magento's errors name no field, so its policy tells whether one is about the password. */
  async #setPassword(
    operation: Operation<unknown>,
    variables: Record<string, unknown>,
    password: string,
    explain: Explain,
    token: string | null = null,
  ): Promise<void> {
    const policy = await this.#view.config();
    const min = policy.minimum_password_length;
    if (password.length < min) throw new Refusal({ code: "WEAK_PASSWORD", min });
    try {
      await this.#view.client.run(operation, variables, token);
    } catch (error) {
      const reason = reasonOf(error, ...REFUSALS);
      if (reason === undefined) throw error;
      const classes = CHARACTER_CLASSES.filter((each) => each.test(password)).length;
      const isWeak =
        classes < policy.required_character_classes_number || password.trim() !== password;
      throw new Refusal(isWeak ? inMagentosWords(reason) : explain(reason));
    }
  }
}
