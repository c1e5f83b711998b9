import { recordedData } from "../recordings";
import { aggregated, badInput } from "./values";

/** The recording has no regions. These have the ids of a new installation. */
const REGIONS = {
  US: [
    { id: 1, code: "AL", name: "Alabama" },
    { id: 12, code: "CA", name: "California" },
    { id: 33, code: "MI", name: "Michigan" },
    { id: 43, code: "NY", name: "New York" },
    { id: 57, code: "TX", name: "Texas" },
  ],
  FR: [{ id: 257, code: "75", name: "Paris" }],
};

export const countries = () =>
  recordedData("countries-should-fetch-countries-list").countries.map((country) => ({
    ...country,
    available_regions: REGIONS[country.id] ?? null,
  }));

/** As Magento keeps it, once it has passed the default checks. */
export function checkedAddress(input, { id, code, text }) {
  const blank = ["firstname", "lastname", "city", "telephone", "postcode"].filter(
    (field) => !input[field],
  );
  if (blank.length > 0)
    throw aggregated(blank.map((field) => `"${field}" is required. Enter and try again.`));
  if (input.street.length > 2) throw badInput('"Street Address" cannot contain more than 2 lines.');

  const isRequired = input.country_code === "US";
  const regions = REGIONS[input.country_code] ?? [];
  const region = regions.find((each) => (id ? each.id === id : each.code === code));
  if (isRequired && !id && !code) throw badInput("Region is required.");
  if ((isRequired || id) && (!region || (isRequired && code && region.code !== code)))
    throw badInput("The region_id does not match the selected country or region");
  return {
    ...input,
    region_id: region?.id,
    regionCode: region?.code ?? text,
    regionName: region?.name ?? text,
  };
}
