import type { FrontCommerceApp } from "devanture/core";
import type { FormValues } from "theme/components/forms/formValues";
import { CheckoutDraftDocument, SaveCheckoutDraftDocument } from "~/graphql/graphql";

export interface Draft {
  key: string;
  values: FormValues;
}

/** What the shopper types or chooses. The hidden fields belong to one showing of the page. */
const KEPT =
  /^(email|addressId|saveAddress|separateBilling|(shipping|payment)Method|(shipping|billing)Address\.\w{1,20})$/;

/** More than any field takes. */
const MAX_LENGTH = 300;

export async function loadDraft(app: FrontCommerceApp): Promise<Draft> {
  const { key, fields } = (await app.graphql.query(CheckoutDraftDocument)).checkoutDraft;
  return { key, values: Object.fromEntries(fields.map(({ name, value }) => [name, value])) };
}

export async function saveDraft(app: FrontCommerceApp, values: FormValues): Promise<void> {
  const fields = Object.entries(values)
    .filter(([name, value]) => value && KEPT.test(name))
    .map(([name, value]) => ({ name, value: value.slice(0, MAX_LENGTH) }));
  await app.graphql.mutate(SaveCheckoutDraftDocument, { key: values.draftKey ?? "", fields });
}
