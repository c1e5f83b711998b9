import type { PaymentConfig } from "devanture/commerce";

/** These are samples. Give your own account, or null to turn bank transfer off. */
const payment: PaymentConfig = {
  bankTransfer: {
    holder: "Sample Shop",
    bank: "Sample Bank",
    iban: "XX00 0000 0000 0000 0000 00",
    bic: "SAMPXX00",
  },
};

export default payment;
