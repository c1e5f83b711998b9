import type { FormValues } from "theme/components/forms/formValues";
import type { AddressFragment } from "~/graphql/graphql";

export type AddressInput = Partial<Omit<AddressFragment, "lines">>;

const PARTS = "firstName lastName company line1 line2 city region postcode country phone";

/** The address in the fields whose names start with `${name}.`, as it was typed. */
export function typedAddress(values: FormValues, name: string): AddressInput {
  return Object.fromEntries(PARTS.split(" ").map((part) => [part, values[`${name}.${part}`]]));
}

export function savedAddress({ lines: _, ...address }: AddressFragment): AddressInput {
  return address;
}
