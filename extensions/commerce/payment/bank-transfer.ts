import { UserError } from "devanture/core";
import { z } from "zod";
import { formatMoney } from "../money";
import type { PaymentMethod } from "./method";

const text = z.string().trim().min(1);

const account = z.strictObject({
  holder: text,
  bank: text.optional(),
  iban: text.optional(),
  bic: text.optional(),
  routingNumber: text.optional(),
  accountNumber: text.optional(),
});

const schema = z.strictObject({
  /** The account that shoppers pay into. Null turns the method off. */
  bankTransfer: account
    .refine((given) => given.iban ?? given.accountNumber, "Give an iban or an accountNumber")
    .nullable(),
});

/** The shape of `config/payment.ts`. */
export type PaymentConfig = z.input<typeof schema>;

export function createBankTransfer(config: unknown): PaymentMethod | null {
  const parsed = schema.safeParse(config);
  if (!parsed.success) {
    throw new UserError(`config/payment.ts is not valid:\n${z.prettifyError(parsed.error)}`);
  }
  const { bankTransfer } = parsed.data;
  if (!bankTransfer) return null;

  const id = (name: string): { id: string } => ({ id: `server.commerce.bankTransfer.${name}` });
  return {
    code: "bank-transfer",
    offer: (_total, { intl }) => ({
      label: intl.formatMessage(id("label")),
      description: intl.formatMessage(id("description")),
    }),
    instructions({ number, total }, { intl }) {
      const amount = formatMoney(total, intl.locale);
      const details = Object.entries({ ...bankTransfer, reference: number });
      return {
        text: intl.formatMessage(id("instructions"), { amount, number }),
        details: details.flatMap(([name, value]) =>
          value ? [{ label: intl.formatMessage(id(name)), value }] : [],
        ),
      };
    },
  };
}
