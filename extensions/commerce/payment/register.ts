import { UserError, type ServerConfig } from "devanture/core";
import { installationOf } from "../installation";
import type { PaymentMethod } from "./method";

/** The method of an order with nothing to pay. */
export const FREE = "free";

/** Call it in `onServerInit`. The checkout lists methods in the order of their extensions. */
export function registerPaymentMethod(config: ServerConfig, method: PaymentMethod): void {
  const { methods } = installationOf(config);
  if (method.code === FREE || methods.has(method.code)) {
    throw new UserError(`There is already a payment method with the code "${method.code}".`);
  }
  methods.set(method.code, method);
}
