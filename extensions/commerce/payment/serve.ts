import { repeatTask, type GlobalServices, type ServerConfig } from "devanture/core";
import paymentConfig from "~/config/payment";
import { createBankTransfer } from "./bank-transfer";
import { closeOverduePayments } from "./provider";
import { registerPaymentMethod } from "./register";

/** Offers bank transfer, and watches for overdue payments. Returns what stops the watch. */
export function servePayments(services: GlobalServices, config: ServerConfig): () => Promise<void> {
  const bankTransfer = createBankTransfer(paymentConfig);
  if (bankTransfer) registerPaymentMethod(config, bankTransfer);
  return repeatTask({
    name: "Closing overdue payments",
    every: 5000,
    logger: services.logger,
    run: (signal) => closeOverduePayments({ config, services }, signal),
  });
}
