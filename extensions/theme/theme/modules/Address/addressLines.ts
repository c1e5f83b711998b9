import type { AddressFragment } from "~/graphql/graphql";

/** Where the postcode follows the town. Most countries write it before. */
const POSTCODE_LAST = new Set(["AU", "CA", "GB", "IE", "IN", "NZ", "US", "ZA"]);

export default function addressLines(address: AddressFragment): string[] {
  const { firstName, lastName, company, line1, line2, city, region, postcode } = address;
  const place = [city, region].filter(Boolean).join(", ");
  const town = POSTCODE_LAST.has(address.country) ? [place, postcode] : [postcode, place];
  const name = `${firstName} ${lastName}`;
  return [name, company, line1, line2, town.join(" ").trim(), address.countryName].flatMap(
    (line) => line || [],
  );
}
