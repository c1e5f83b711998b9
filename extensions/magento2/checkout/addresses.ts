import type { Address } from "devanture/commerce";
import { z } from "zod";
import { listOf, optionalText } from "../client/fields";
import type { Countries } from "./countries";

export const ADDRESS =
  "firstname lastname company street city postcode country_code telephone region_id";

/** What a customer's addresses and an order's have in common. */
export const addressFields = z.object({
  firstname: optionalText,
  lastname: optionalText,
  company: optionalText,
  street: listOf(z.string()),
  city: optionalText,
  postcode: optionalText,
  country_code: optionalText,
  telephone: optionalText,
  region_id: z.union([z.number(), z.string().transform(Number)]).nullish(),
});

export async function toAddress(
  countries: Countries,
  given: z.output<typeof addressFields> & { region: string | null },
): Promise<Address> {
  const [line1 = "", ...more] = given.street;
  const country = given.country_code ?? "";
  return {
    firstName: given.firstname ?? "",
    lastName: given.lastname ?? "",
    company: given.company,
    line1,
    line2: more.join(", ") || null,
    city: given.city ?? "",
    region: await countries.regionText(country, given.region_id ?? null, given.region),
    postcode: given.postcode,
    country,
    phone: given.telephone,
  };
}

/** Magento leaves a field as it is for a null, so what is blank goes as an empty text. */
function sharedInput(address: Address): object {
  return {
    firstname: address.firstName,
    lastname: address.lastName,
    company: address.company ?? "",
    street: address.line2 ? [address.line1, address.line2] : [address.line1],
    city: address.city,
    postcode: address.postcode ?? "",
    country_code: address.country,
    telephone: address.phone ?? "",
  };
}

/** A `CartAddressInput`. */
export async function cartAddressInput(countries: Countries, address: Address): Promise<object> {
  const region = await countries.regionOf(address);
  return {
    ...sharedInput(address),
    region: region?.code ?? address.region ?? undefined,
    region_id: region?.id,
    // Magento would otherwise add each one to the customer's addresses.
    save_in_address_book: false,
  };
}

/** A `CustomerAddressInput`. */
export async function customerAddressInput(
  countries: Countries,
  address: Address,
): Promise<object> {
  const region = await countries.regionOf(address);
  return {
    ...sharedInput(address),
    region: region
      ? { region_id: region.id, region_code: region.code, region: region.name }
      : { region_id: 0, region: address.region ?? "" },
  };
}
