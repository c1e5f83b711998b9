import type { FormValues } from "theme/components/forms/formValues";
import { savedAddress, typedAddress, type AddressInput } from "theme/modules/Address/addressInput";
import type { SavedAddressFragment } from "~/graphql/graphql";

/** The value of `addressId` that stands for the address in the fields. */
export const NEW_ADDRESS = "new";

/** The address that the form starts with: the billing one when nothing is shipped. */
export function mainAddressName(needsShipping: boolean): string {
  return needsShipping ? "shippingAddress" : "billingAddress";
}

export function sentAddressName(values: FormValues): string {
  return mainAddressName("shippingAddress.country" in values);
}

export function mainAddress(values: FormValues, saved: SavedAddressFragment[]): AddressInput {
  const chosen = saved.find(({ id }) => id === values.addressId);
  return chosen ? savedAddress(chosen.address) : typedAddress(values, sentAddressName(values));
}

/** What the shipping methods and the totals depend on. */
export function quoteRequest(values: FormValues, saved: SavedAddressFragment[]): FormValues {
  const { country, region, postcode } = mainAddress(values, saved);
  const all = { country, region, postcode, shippingMethod: values.shippingMethod };
  return Object.fromEntries(
    Object.entries(all).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
}

export const LOGIN_PATH = "/login?returnTo=%2Fcheckout";

/** The cart's page, which then says why the checkout is gone. */
export const LOGGED_OUT_PATH = "/cart?loggedOut";

/** The hidden field that holds a saved address as the page showed it, and its value. */
export function shownAddress({ id, address }: SavedAddressFragment): {
  name: string;
  value: string;
} {
  return { name: `shownAddress.${id}`, value: JSON.stringify(savedAddress(address)) };
}

export function isAddressDeleted(
  { addressId }: FormValues,
  saved: SavedAddressFragment[],
): boolean {
  return !!addressId && addressId !== NEW_ADDRESS && !saved.some(({ id }) => id === addressId);
}
