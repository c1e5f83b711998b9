import type { Address } from "./backend";
import { countryName } from "./country-name";

/** Elsewhere, the postcode comes before the town. */
const TOWN_FIRST = new Set(["AU", "CA", "GB", "IE", "IN", "NZ", "US", "ZA"]);

/** As it goes on a parcel, without the phone number. */
export function addressLines(address: Address, locale: string): string[] {
  const { country, postcode } = address;
  const town = [address.city, address.region].filter(Boolean).join(", ");
  const place = TOWN_FIRST.has(country) ? [town, postcode] : [postcode, town];
  const lines = [
    `${address.firstName} ${address.lastName}`,
    address.company,
    address.line1,
    address.line2,
    place.filter(Boolean).join(" "),
    countryName(country, locale),
  ];
  return lines.flatMap((line) => line || []);
}
